from capsettle.cli import main

main()
