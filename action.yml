name: drc
description: Check CCD camera boards against their image sensors' datasheets, with annotations and a job summary.
branding: {icon: cpu, color: blue}

inputs:
  boards:
    description: Board files, or folders to find them in, one on each line.
    default: .
  strict:
    description: Fail on warnings too.
    default: "false"
  sign-off:
    description: The run before a board is ordered. Fail on warnings and on every unchecked check, unless waived.
    default: "false"
  allow-incomplete:
    description: Do not fail when rules are unchecked. Not allowed with sign-off.
    default: "false"
  baseline:
    description: An earlier JSON report. Only new or worse findings fail. Not allowed with sign-off.
    default: ""
  specs:
    description: Folders of your own sensor specs, one on each line.
    default: ""
  rules:
    description: Folders of your own rules, one on each line.
    default: ""
  sarif:
    description: A file to write a SARIF report to.
    default: ""
  python-version:
    description: The Python to run drc with. The job's own is left as it is.
    default: "3.12"

outputs:
  verdict:
    description: pass, fail, incomplete or invalid.
    value: ${{ steps.check.outputs.verdict }}

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false

    - id: install
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        home="$RUNNER_TEMP/drc-action"
        "$PYTHON" -I -m venv "$home"
        if [ -d "$home/Scripts" ]; then bin="$home/Scripts"; else bin="$home/bin"; fi
        "$bin/python" -I -m pip install --quiet --disable-pip-version-check "${GITHUB_ACTION_PATH}[fst,kicad]"
        echo "drc=$bin/drc" >> "$GITHUB_OUTPUT"

    # Inputs reach the script as variables and never as its text, so no file name can run as a command.
    - id: check
      shell: bash
      env:
        DRC: ${{ steps.install.outputs.drc }}
        BOARDS: ${{ inputs.boards }}
        STRICT: ${{ inputs.strict }}
        SIGN_OFF: ${{ inputs.sign-off }}
        ALLOW_INCOMPLETE: ${{ inputs.allow-incomplete }}
        BASELINE: ${{ inputs.baseline }}
        SPECS: ${{ inputs.specs }}
        RULES: ${{ inputs.rules }}
        SARIF: ${{ inputs.sarif }}
      run: |
        refuse() {
          echo "::error title=drc::$1"
          echo "verdict=invalid" >> "$GITHUB_OUTPUT"
          exit 2
        }
        arguments=()
        add_lines() {
          while read -r line; do
            line=${line%$'\r'}
            if [ -n "$line" ]; then arguments+=("$1$line"); fi
          done <<< "$2"
        }
        add_flag() {
          case "$2" in
            true | True | TRUE) arguments+=("--$1") ;;
            false | False | FALSE | "") ;;
            *) refuse "the input $1 must be true or false" ;;
          esac
        }
        add_flag strict "$STRICT"
        add_flag sign-off "$SIGN_OFF"
        add_flag allow-incomplete "$ALLOW_INCOMPLETE"
        add_lines --baseline= "$BASELINE"
        add_lines --specs= "$SPECS"
        add_lines --rules= "$RULES"
        arguments+=(--)
        add_lines "" "$BOARDS"

        annotations="$RUNNER_TEMP/drc-annotations.txt"
        status=0
        # Standard error names files. With workflow commands stopped, the runner takes none of those names for one.
        token="drc-$RANDOM$RANDOM$RANDOM$RANDOM"
        echo "::stop-commands::$token"
        "$DRC" check --format=github "${arguments[@]}" 2>&1 > "$annotations" || status=$?
        echo "::$token::"
        cat "$annotations"
        verdict=$(sed -n '1s/^::[a-z]* title=drc::\([A-Z]*\).*/\1/p' "$annotations" | tr A-Z a-z)
        if [ -z "$verdict" ]; then refuse "drc stopped before it gave a verdict; the log has the cause"; fi

        "$DRC" check --format=markdown "${arguments[@]}" >> "$GITHUB_STEP_SUMMARY" 2> /dev/null || true
        if [ -n "$SARIF" ]; then
          saved=0
          "$DRC" check --format=sarif "--output=$SARIF" "${arguments[@]}" 2> /dev/null || saved=$?
          if [ "$saved" != "$status" ] || [ ! -s "$SARIF" ]; then
            refuse "the SARIF file cannot be written: its folder is missing, it is read-only, or it is an input"
          fi
        fi
        echo "verdict=$verdict" >> "$GITHUB_OUTPUT"
        exit "$status"
