models:
  - name: unvalued_quantities
    description: The intervals of imports whose OP is needed but lacks a price or a cost.

  - name: uncosted_imports
    description: The largest quantity of each import that its offer does not reach.

  - name: unshared_totals
    description: The hourly and monthly totals that no withdrawal is there to share.

  - name: uplift_balances
    description: What is left of each shared total once its shares are added to it.
