name: gedcom lint
description: Validate GEDCOM files, check that their trees can be true, and show what a pull request changes in them.
branding:
  icon: users
  color: green

inputs:
  paths:
    description: Files, folders or globs, one a line. The whole working directory if there are none.
    default: ""
  working-directory:
    description: The folder to run in. The config is looked for there and above, and paths start there.
    default: "."
  args:
    description: More arguments for gedcom lint, such as --max-warnings 0.
    default: ""
  sarif:
    description: If true, upload the findings to code scanning. The job needs the permission to write security events.
    default: "false"
  diff:
    description: If true, add what a pull request changes in each tree to the job summary.
    default: "false"

# There is no setup-node, which would change Node for the caller's later steps.
runs:
  using: composite
  steps:
    - id: build
      name: Build gedcom
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" build
    - id: lint
      name: Lint
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SARIF: ${{ inputs.sarif }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" lint
    - name: Show what changed
      if: ${{ !cancelled() && steps.build.outcome == 'success' && inputs.diff == 'true' }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" diff
    - name: Upload to code scanning
      if: ${{ !cancelled() && steps.lint.outputs.sarif != '' }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.lint.outputs.sarif }}
        # An upload replaces the last one of its category, so each folder has its own.
        category: ${{ inputs.working-directory == '.' && 'gedcom' || format('gedcom/{0}', inputs.working-directory) }}
