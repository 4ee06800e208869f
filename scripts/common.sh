# Shared by the scripts that install what they need. They run at the root of the clone.

venv=$PWD/.venv

# pip_install PACKAGE...: installs into the clone's own virtual environment.
pip_install() {
	echo "Installing $* into $venv" >&2
	python3 -m venv "$venv" >&2 && "$venv/bin/python" -m pip install --quiet --retries 1 "$@" >&2
}

# apt_install PACKAGE...: installs Debian's packages, where there is apt.
apt_install() {
	command -v apt-get >/dev/null || return
	echo "Installing Debian's $*" >&2
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
	[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
	"${apt[@]}" update >&2
	"${apt[@]}" install -y --no-install-recommends "$@" >/dev/null
}
