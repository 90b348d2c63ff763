title: {ru: Пояснения, en: Notes}
summary:
  ru: Раздел без расчёта — собственный текст, таблицы и рисунки
  en: A chapter with no calculation, of your own text, tables and pictures

errors:
  nothing_to_print:
    ru: раздел пуст; задайте note, tables или figures
    en: the chapter is empty; give it a note, tables or figures
