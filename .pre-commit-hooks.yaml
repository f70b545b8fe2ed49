- id: gedcom-lint
  name: gedcom lint
  description: Validate GEDCOM files, and check that their trees can be true.
  entry: gedcom lint
  language: node
  # Parallel batches would each rewrite the baseline, and each count --max-warnings alone.
  require_serial: true
  files: (?i)\.(ged|gedcom|gdz)$
  exclude: (^|/)(\._|__MACOSX/)
- id: gedcom-validate
  name: gedcom validate
  description: Check that GEDCOM files conform to their version.
  entry: gedcom validate
  language: node
  require_serial: true
  files: (?i)\.(ged|gedcom|gdz)$
  exclude: (^|/)(\._|__MACOSX/)
