packages:
  - packages/*
  - tools/*
  - examples
  - examples/nest

allowBuilds:
  "@parcel/watcher": false
  node: true
  workerd: false

verifyDepsBeforeRun: install
