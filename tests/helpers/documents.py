"""Small invented documents, for tests to vary."""

ACTIVITY = "11111111-2222-3333-4444-555555555555"
PRODUCT = "66666666-7777-8888-9999-000000000000"
KG = "487df68b-4994-4027-8fdc-a4dc298257b7"


def uuid(number):
    return f"{number:08x}-abcd-4abc-8abc-abcdefabcdef"


def es2_input(number, name, amount, unit="kg", attributes="", inner=""):
    return f"""<intermediateExchange id="{uuid(number)}" intermediateExchangeId="{uuid(number + 500)}"
      unitId="{KG}" amount="{amount}" {attributes}>
      <name xml:lang="en">{name}</name><unitName xml:lang="en">{unit}</unitName>{inner}
      <inputGroup>5</inputGroup></intermediateExchange>"""


def es2(name="brick firing", activity=ACTIVITY, exchanges=None, about="", attributes="", after=""):
    if exchanges is None:
        exchanges = es2_input(2, "clay", "1.25") + es2_input(3, "electricity", "0.5", "kWh")
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold02">
<activityDataset>
  <activityDescription>
    <activity id="{activity}" activityNameId="{uuid(90)}" type="1" specialActivityType="0" {attributes}>
      <activityName xml:lang="en">{name}</activityName>{about}
    </activity>
    <geography geographyId="{uuid(91)}"><shortname xml:lang="en">CH</shortname></geography>
    <technology technologyLevel="3"/>
    <timePeriod startDate="2020-04-23" endDate="2022-12-31" isDataValidForEntirePeriod="true"/>
    <macroEconomicScenario macroEconomicScenarioId="{uuid(92)}">
      <name xml:lang="en">Business-as-Usual</name></macroEconomicScenario>
  </activityDescription>
  <flowData>
    <intermediateExchange id="{uuid(1)}" intermediateExchangeId="{PRODUCT}" unitId="{KG}" amount="1">
      <name xml:lang="en">brick, fired at 950 °C</name><unitName xml:lang="en">kg</unitName>
      <outputGroup>0</outputGroup></intermediateExchange>
    {exchanges}
  </flowData>
  <modellingAndValidation/>
  <administrativeInformation>
    <dataEntryBy personId="{uuid(93)}" personName="Kiln office" personEmail="kiln@example.org"/>
    <dataGeneratorAndPublication personId="{uuid(93)}" personName="Kiln office" personEmail="kiln@example.org"
      isCopyrightProtected="false"/>
    <fileAttributes majorRelease="3" minorRelease="1" majorRevision="4" minorRevision="7"/>
  </administrativeInformation>
</activityDataset>{after}
</ecoSpold>
"""


def es1_dataset(number=1, name="lime mortar", kind=1, amount="0.25"):
    return f"""<dataset number="{number}" generator="by hand" timestamp="2021-05-06T07:08:09">
  <metaInformation>
    <processInformation>
      <referenceFunction datasetRelatesToProduct="true" name="{name}" localName="Kalkmörtel {number}"
        infrastructureProcess="false" amount="1" unit="kg" category="air" subCategory="unspecified"
        localCategory="Luft" localSubCategory="allgemein" generalComment="Mixed on site."/>
      <geography location="CH"/><technology/>
      <timePeriod dataValidForEntirePeriod="true"><startYear>2019</startYear><endYear>2021</endYear></timePeriod>
      <dataSetInformation type="{kind}" impactAssessmentResult="false" timestamp="2021-05-06T07:08:09"
        version="1.0" internalVersion="1.0" energyValues="0" languageCode="en" localLanguageCode="de"/>
    </processInformation>
    <modellingAndValidation>
      <source number="7" firstAuthor="Site office" year="2020" title="Delivery notes" placeOfPublications="Chur"/>
    </modellingAndValidation>
    <administrativeInformation>
      <dataEntryBy person="4"/><dataGeneratorAndPublication person="4" copyright="false"/>
      <person number="4" name="Site office" address="Chur" companyCode="SITE" countryCode="CH"/>
    </administrativeInformation>
  </metaInformation>
  <flowData>
    <exchange number="1" name="{name}" location="CH" unit="kg" meanValue="1" category="air"
      subCategory="unspecified"><outputGroup>0</outputGroup></exchange>
    <exchange number="2" name="lime" location="CH" unit="kg" meanValue="{amount}" referenceToSource="7">
      <inputGroup>5</inputGroup></exchange>
  </flowData>
</dataset>
"""


def es1(*datasets, namespace=' xmlns="http://www.EcoInvent.org/EcoSpold01"'):
    body = "".join(datasets or [es1_dataset()])
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<ecoSpold{namespace}>\n{body}</ecoSpold>\n'


def save(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
    return path
