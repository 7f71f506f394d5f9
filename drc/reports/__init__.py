"""The report formats and listings. Each renders a finished result and checks nothing itself."""
