"""Thin Typer commands over the flows.

`main` mends the arguments and hands them to `commands`. Each command calls its flow inside a
`Session`, and gives the result to `Screen`, which prints what `lines` makes of it.
"""
