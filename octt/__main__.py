from octt.cli.main import main

main()
