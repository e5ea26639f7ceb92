#!/bin/sh
# Bezděk et al. (2014), figure 3: with correlated position noise, the autoregressive step gains, and formal errors hold.
. "$(dirname "$0")/common.sh"
degree=$(size 30 12)
for whitening in filter both; do
  cma run "$here/bezdek-figure-4.toml" --out "$out/whitening-$whitening" --set "estimate.whitening=$whitening" \
    --set "span.days=$(size 4 1)" --set "estimate.degree=$degree" --set "forces.gravity-field.degree=$degree" \
    --set "simulate.positions={sampling='30 s', noise='3 cm', colour={correlation-time='15 min'}}"
done
plot bezdek-figure-3 "$out/whitening-both/simulation/truth/field.gfc" whitening-filter whitening-both
