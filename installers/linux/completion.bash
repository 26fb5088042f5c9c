_lockstep() {
  local typed=${COMP_WORDS[COMP_CWORD]} words=$_lockstep_examples
  if [ "$COMP_CWORD" -eq 1 ]; then
    words="$_lockstep_commands $words --help --version"
  elif [[ $typed == -* ]]; then
    words=${_lockstep_options[${COMP_WORDS[1]}]-}
  fi
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -W "$words" -f -- "$typed")
}
complete -F _lockstep lockstep
