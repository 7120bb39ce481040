<?xml version="1.0" encoding="UTF-8"?>
<Config xmlns="http://pypi.org/project/xsdata">
  <Output maxLineLength="110">
    <Package>models</Package>
    <Format repr="true" eq="true" slots="true">dataclasses</Format>
    <Structure>filenames</Structure>
    <DocstringStyle>Blank</DocstringStyle>
    <RelativeImports>true</RelativeImports>
    <UnnestClasses>false</UnnestClasses>
  </Output>
</Config>
