# Shared by the RIT methods.
include: [piles]
sources:
  rit_paper:
    ru: >-
      Численно-аналитический метод расчёта одиночных свай РИТ, проверенный статическими испытаниями по СТБ 2242
      на опытных площадках БелНИИС ОП1 и ОП2 (статья; название и авторы в имеющемся экземпляре не сохранились).
    en: >-
      A numerical-analytical method for single RIT piles, checked against static tests to STB 2242 at the BelNIIS
      test sites OP1 and OP2 (a paper whose title and authors are missing from the available copy).
    short: {ru: статья о сваях РИТ, en: the RIT pile paper}

symbols:
  r_c: {ru: радиус ствола, en: shaft radius, symbol: {ru: r_ст}}
  r_b: {ru: радиус уширения, en: bulb radius, symbol: {ru: r_уш}}

inputs:
  pile: {ru: свая РИТ из раздела piles, en: a RIT pile defined under piles}
