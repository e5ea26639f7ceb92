#!/bin/sh
# Beutler et al. (2010b), figure 14, on a real day: range differences give the range-rate field. It needs ../shared.
. "$(dirname "$0")/common.sh"
shared=$here/../../../shared
cma run "$shared/jobs/grace-field.toml" --out "$out/real-rate"
cma run "$shared/jobs/grace-field.toml" --out "$out/real-difference" \
  --set observations.kbr.type=range-difference --set "observations.kbr.sigma=1.5 um"
options="--max-degree 10 --with $shared/data/gravity/ITSG-Grace2018s-static.gfc"
plot figure-14-real "$out/real-rate/field.gfc" real-difference
