# Rules about a board's own waivers.
format: 1
stage: waivers
rules:
  - id: waiver-expired
    category: board
    severity: warning
    source: {document: the board file, section: waivers}
    summary: no waiver is past its date
    why: An expired waiver no longer applies, so what it covered counts again.
    help: Fix the finding and remove the waiver, or look at its reason again and give it a new date.

  - id: waiver-unused
    category: board
    severity: warning
    source: {document: the board file, section: waivers}
    summary: each subject of a waiver has a finding to waive, in at least one scenario
    why: A waiver that covers nothing today would hide the next real finding on that subject.
    help: Remove the waiver, or the subjects that it does not need.
