# The reviewer's answers. They take the place of what the applicant's files state.
format: 1
elements:
  shed:
    C:
      setback: 2 ft
