# pre-commit hides unstaged edits while hooks run, and puts them back as a patch against the index.
# So these hooks work on the files that it names, and leave the index alone.
- id: phplx
  name: phplx fix
  description: Make safe fixes in PHP files, and report what is left.
  entry: phplx fix
  language: node
  files: \.php$
  # File names follow, and one may start with a dash. Keep this last in any "args" of your own.
  args: [--]
  # A fix may span files, and each run reads the whole project.
  require_serial: true

- id: phplx-check
  name: phplx check
  description: Report findings in PHP files.
  entry: phplx check
  language: node
  files: \.php$
  args: [--]
  require_serial: true
