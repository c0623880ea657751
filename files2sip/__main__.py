from files2sip._cli.main import main

main()
