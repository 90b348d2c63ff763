# Shared by the methods that read load combinations.
headers:
  name:
    ru: Сочетание|Номер сочетания|Комбинация|Номер комбинации|РСН|РСУ|Номер РСН|Номер РСУ|Имя|Наименование
    en: Combination|Load combination|Load case|Case|Combo
