format: 1
confirmations:
- rule: fences/height
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 09d6859b5b66cfdbe9f2a38723f8ed957986e6553d0f193838a4490ae3609568
- rule: fences/post
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 92300658cc69c6b289f3f1a5358763b8fe398e634ffa4e4990c948cfe44ed2bf
- rule: fences/run
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 7c194041a027e920e6d4fdb3611946090a163119e1bcdd71f406c4d184389c8f
- rule: ibc-strawbale-2012/buckling
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 5a2f3cc57168418b72b93261fc9af2f57b9a7dc18d0379bd3138d7987af70adc
- rule: ibc-strawbale-2012/staple-transfer
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 181efec2c813347955c7ce7e8b3e08e86693e1760be2c826b4cf29ea9b4116fa
- rule: ibc-strawbale-2012/height
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: b40d09488c0c15117046ebf3ca36fc4a32d86bb8ae99abea95ffacc3027d1772
- rule: ibc-strawbale-2012/vertical-load
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: fb632f67188e5b3800703d7bf240f99238d2e1d0d6b149715711969d167236e5
- rule: ibc-strawbale-2012/plaster-thickness
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: 9b7393a6ae5dbe2b362458ed35c22bc6088987458dc6baa4089c562624768b86
- rule: ibc-strawbale-2012/plaster-strength
  by: Plans examiner
  date: '2033-01-02'
  printing: First printing
  digest: dcc9c7113cbb258fac1c95584771ba4e5cfd136a663049a03e314ed1143a954d
