format: 1

amendments:
  - replace: member-deflection
    also_unless: role == "guard"
  - delete: deflection_ratio
    row: {role: guard}
