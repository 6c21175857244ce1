# Used by scripts/test: gets the database servers that the tests start, where the machine lacks them.
#
# Debian's packages are unpacked into a cache and not installed. That needs no root, and starts no service.
# Under root the tests run the servers as nobody, who cannot enter root's home.
if [ "$(id -u)" = 0 ]; then
  databases=/var/cache/isoform-databases
else
  databases="${XDG_CACHE_HOME:-$HOME/.cache}/isoform-databases"
fi

# Looks where the tests look.
has_databases() {
  local program folders
  folders="${ISOFORM_TEST_PATH:-}:$(printf '%s:' /usr/lib/postgresql/*/bin)/usr/sbin:$PATH"
  for program in postgres pg_basebackup mariadbd mariadb-install-db pgbouncer; do
    PATH="$folders" command -v "$program" >/dev/null || return 1
  done
}

unpack_databases() (
  command -v apt-get >/dev/null || exit 1
  umask 022
  mkdir -p "$databases" && work="$(mktemp -d "$databases/unpacking.XXXXXX")" || exit 1
  trap 'rm -rf "$work"' EXIT
  mkdir -p "$work"/{lists/partial,cache/archives/partial,root} && chmod 755 "$work" || exit 1
  apt=(apt-get -qq -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work/cache" -o Debug::NoLocking=true)
  "${apt[@]}" update &&
    "${apt[@]}" install --yes --download-only --reinstall --no-install-recommends \
      postgresql mariadb-server-core mariadb-client-core pgbouncer >/dev/null || exit 1
  for package in "$work"/cache/archives/*.deb; do
    dpkg-deb --extract "$package" "$work/root" || exit 1
  done
  mv "$work/root" "$databases/root"
)

use_unpacked_databases() {
  local root="$databases/root" libraries
  libraries="$(printf '%s:' "$root"/{,usr/}lib/*-linux-gnu*)"
  ISOFORM_TEST_PATH="$(printf '%s:' "$root"/usr/lib/postgresql/*/bin)$root/usr/sbin:$root/usr/bin"
  LD_LIBRARY_PATH="${libraries%:}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
  export ISOFORM_TEST_PATH LD_LIBRARY_PATH
}

provide_databases() {
  has_databases && return
  if [ ! -d "$databases/root" ]; then
    echo "Unpacking PostgreSQL, MariaDB and PgBouncer for the tests, into $databases" >&2
    unpack_databases || true
  fi
  use_unpacked_databases
  has_databases ||
    fail "PostgreSQL, MariaDB or PgBouncer is missing; install them, and name their folders in ISOFORM_TEST_PATH"
}
