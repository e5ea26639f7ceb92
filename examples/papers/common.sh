# What the scripts here share. Each writes into cma-out/papers/ in the working directory, and ends with a report.
# With SMALL=1 a script simulates less, as the tests do.
set -eu
here=$(CDPATH='' cd -P "$(dirname "$0")" && pwd)
out=$PWD/cma-out/papers
if [ -z "${CMA:-}" ]; then
  if [ -x "$here/../../bin/cma" ]; then CMA=$here/../../bin/cma; else CMA=$here/../../cma; fi
fi

cma() { "$CMA" "$@"; }

# size FULL SMALL
size() { if [ -n "${SMALL:-}" ]; then echo "$2"; else echo "$1"; fi; }

# store NAME JOB [OPTION...]: simulates a mission and stores its normal equations, unless that is done.
store() {
  stored=$out/$1 job=$here/$2
  shift 2
  [ -f "$stored/summary.json" ] || cma normals "$job" --out "$stored" "$@"
  truth=$stored/simulation/truth/field.gfc
}

# solve NAME [OPTION...]: one solution from the equations last stored.
solve() {
  name=$1
  shift
  cma solve "$stored" --no-contributions --out "$out/$name" "$@"
}

# plot FIGURE REFERENCE NAME...: the named solutions minus a field, with any options of compare in $options.
plot() {
  figure=$1 reference=$2 first=$3
  shift 3
  for name; do
    set -- "$@" --with "$out/$name/field.gfc"
    shift
  done
  # shellcheck disable=SC2086
  cma compare "$out/$first/field.gfc" "$reference" "$@" ${options:-} --out "$out/$figure"
}
