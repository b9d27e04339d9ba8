# shellcheck shell=bash

# Installs those of the named Debian packages that are missing.
install_packages() {
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    if ((${#missing[@]})); then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    fi
}

# Playwright and the linters need Node.js 20. Debian 12 has 18, whose npm can fetch a later one.
install_node() {
    command -v npm >/dev/null || install_packages nodejs npm
    if (($(node --print 'parseInt(process.versions.node)') < 20)); then
        npm install --prefix target/node --no-audit --no-fund node@20.20.2
        PATH=$PWD/target/node/node_modules/.bin:$PATH
    fi
}

has_targets() {
    local target
    for target in "$@"; do
        [[ -d $(rustc --print target-libdir --target "$target") ]] || return 1
    done
}

# Installs these Rust targets with rustup, or else Debian's Rust, which builds their libraries.
install_targets() {
    if [[ ${MONOPAGE_BUILD_STD:-} == 1 ]] || ! { has_targets "$@" || timeout 300 rustup target add "$@"; }; then
        echo "Building for $* with Debian's Rust"
        install_packages rustc-web cargo-web rust-web-src rust-web-clippy
    fi
}
