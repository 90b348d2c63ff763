# Shared by the methods that take their loads from a group of piles.
inputs:
  importance_factor:
    ru: коэффициент надёжности по ответственности γ_n, если он не учтён в усилиях; для усилий из pile_group берётся оттуда
    en: importance factor γ_n, if the forces do not include it; forces from a pile_group bring their own
text:
  as_in_chapter: {ru: "как в разделе {chapter}", en: "as in section {chapter}"}
assumptions:
  factored_loads:
    ru: Усилия заданы с учётом коэффициента надёжности по ответственности.
    en: The forces are taken to include the importance factor.
warnings:
  importance-inherited:
    ru: Задано $γ_n = {stated}$, но усилия взяты из раздела {chapter}, где $γ_n = {least}$; принято большее значение.
    en: $γ_n = {stated}$ is given, but the forces come from section {chapter}, where $γ_n = {least}$; the larger is used.
