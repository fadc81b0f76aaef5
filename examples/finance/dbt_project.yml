name: finance
profile: capsettle

vars:
  # A month in which a cost centre is charged more than this, in dollars, is worth a look.
  large_charges: 500000

models:
  finance:
    +materialized: table
