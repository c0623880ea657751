convert.differs-sheets: "the result has {after} sheets instead of {before}."
convert.no-cells: "no sheet holds a value."
loss.formulas:
- "The conversion drops formulas; their results remain."
- "If that matters, set convert.originals: keep."
loss.recalculated:
- "Formulas such as TODAY() are calculated afresh, and lose their stored results."
- "If that matters, set convert.originals: keep."
loss.display:
- "The conversion drops links, or the currencies or units beside numbers."
- "If that matters, set convert.originals: keep."
loss.drawings:
- "The conversion drops charts or pictures."
- "If that matters, set convert.originals: keep."
