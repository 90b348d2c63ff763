<w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">
  <!-- The contents' page numbers are known only once the editor has broken the pages. -->
  <w:updateFields w:val="true"/>
  <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
  <m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="{line_break}"/><m:dispDef/><m:defJc m:val="center"/></m:mathPr>
</w:settings>
