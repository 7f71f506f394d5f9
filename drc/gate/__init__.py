"""What makes a check a gate: starter boards, finding boards, waivers and baselines."""
