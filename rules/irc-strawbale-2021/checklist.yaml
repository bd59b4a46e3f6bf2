format: 1

checklist:
  topics:
    straw-bale:
      lines:
        bale-fire: {covers: [AS108]}
