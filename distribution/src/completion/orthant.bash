# Source this file from .bashrc or .zshrc, with orthant on the PATH.
eval "$(orthant completion)"
