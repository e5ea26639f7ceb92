#!/bin/sh
# Bezděk et al. (2014), section 3.9: three years of monthly fields give back the annual signal of bezdek-seasons.gfc.
# A few days from the middle of each month stand for it. One shell runs all the jobs.
. "$(dirname "$0")/common.sh"
for year in $(size "2021 2022 2023" "2021 2022"); do
  for month in $(size "01 02 03 04 05 06 07 08 09 10 11 12" "01 03 05 07 09 11"); do
    echo "run '$here/bezdek-figure-4.toml' --out '$out/months/$year-$month' --set span.start=$year-$month-14" \
      "--set span.days=$(size 3 1) --set simulate.seed=$year$month --set 'simulate.positions.sampling=30 s'" \
      "--set estimate.degree=4 --set 'forces.gravity-field={}'" \
      "--set 'forces.gravity-field.file=$here/bezdek-seasons.gfc'"
  done
done | cma shell
cma series "$out"/months/*/field.gfc --out "$out/bezdek-seasons"
