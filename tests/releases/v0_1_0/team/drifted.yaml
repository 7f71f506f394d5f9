# 12 V plus 5 % is 12.6 V, and VDD may be 12.5 V at the most. baseline.json knows it.
format: 1
extends: board.yaml
rails:
  VP12: 12 V ± 5%
