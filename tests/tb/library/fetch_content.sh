#!/usr/bin/env bash
# The example builds with FetchContent, which builds the library and no more.
# shellcheck source=tests/tb/library/outside.sh
source "$(dirname "$0")/outside.sh"

# A repository of its own, so that uncommitted work and unpacked tarballs are tested too.
mkdir upstream
cp -R "$source_folder"/{CMakeLists.txt,models,rtl,scripts,tb,tests,waves} upstream/
unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
export GIT_CONFIG_GLOBAL=/dev/null
git -C upstream init --quiet --initial-branch=main
git -C upstream add .
git -C upstream -c user.name=test -c user.email=test@invalid commit --quiet --message=Snapshot

build_example "$source_folder/docs/example" -DLCDCHECK_REPOSITORY="file://$scratch/upstream"

needless=$(find example/_deps/lcdcheck-build -regextype egrep \
  -regex '.*/(tests|cli|trace|host|read)/.*\.o')
[[ -z $needless ]] || fail "a library user had to build $needless"
cmake --install example --prefix "$scratch/installed"
[[ ! -e installed ]] || fail "lcdcheck was installed with the user's project"
