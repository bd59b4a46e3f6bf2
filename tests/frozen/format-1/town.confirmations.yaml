format: 1
confirmations:
- rule: sheds/wind
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 69b317f94c93e0aa5166d39551f62cc47320abe5cbd48db72b848ba3e364a262
