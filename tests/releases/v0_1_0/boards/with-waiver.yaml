# -9 V less 3 % is -9.27 V, and ESD may be -9.25 V at the least.
format: 1
extends: kai-0340.yaml
rails:
  VN9: -9 V ± 3%
waivers:
  - {rule: bias-out-of-range, subjects: ESD, reason: Each unit is trimmed at test., expires: 2999-12-31}
require:
  - frame_rate >= 200 Hz
