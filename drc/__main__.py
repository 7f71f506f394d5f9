from drc.cli import main

main()
