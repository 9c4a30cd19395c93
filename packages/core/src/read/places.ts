/** The three-letter codes of ISO 3166-1, and those that statistics use for Kosovo and the Channel Islands. */
const CODES = `
ABW AFG AGO AIA ALA ALB AND ARE ARG ARM ASM ATA ATF ATG AUS AUT AZE BDI BEL BEN BES BFA BGD
BGR BHR BHS BIH BLM BLR BLZ BMU BOL BRA BRB BRN BTN BVT BWA CAF CAN CCK CHE CHL CHN CIV CMR
COD COG COK COL COM CPV CRI CUB CUW CXR CYM CYP CZE DEU DJI DMA DNK DOM DZA ECU EGY ERI ESH
ESP EST ETH FIN FJI FLK FRA FRO FSM GAB GBR GEO GGY GHA GIB GIN GLP GMB GNB GNQ GRC GRD GRL
GTM GUF GUM GUY HKG HMD HND HRV HTI HUN IDN IMN IND IOT IRL IRN IRQ ISL ISR ITA JAM JEY JOR
JPN KAZ KEN KGZ KHM KIR KNA KOR KWT LAO LBN LBR LBY LCA LIE LKA LSO LTU LUX LVA MAC MAF MAR
MCO MDA MDG MDV MEX MHL MKD MLI MLT MMR MNE MNG MNP MOZ MRT MSR MTQ MUS MWI MYS MYT NAM NCL
NER NFK NGA NIC NIU NLD NOR NPL NRU NZL OMN PAK PAN PCN PER PHL PLW PNG POL PRI PRK PRT PRY
PSE PYF QAT REU ROU RUS RWA SAU SDN SEN SGP SGS SHN SJM SLB SLE SLV SMR SOM SPM SRB SSD STP
SUR SVK SVN SWE SWZ SXM SYC SYR TCA TCD TGO THA TJK TKL TKM TLS TON TTO TUN TUR TUV TWN TZA
UGA UKR UMI URY USA UZB VAT VCT VEN VGB VIR VNM VUT WLF WSM YEM ZAF ZMB ZWE XKX CHI`;

export const isCountryCode = (cell: string): boolean =>
  /^[A-Z]{3}$/.test(cell) && CODES.includes(cell);

/** The platform's names of countries, and of the UN's regions and the EU, in lower case. */
type Places = Record<"countries" | "regions", Set<string>>;
let places: Places | undefined;

export const knownPlaces = (): Places => (places ??= namePlaces());

function namePlaces(): Places {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const named = (codes: string[]): Set<string> =>
    new Set(codes.flatMap((code) => names.of(code)?.toLowerCase().replace("&", "and") ?? []));
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const numbers = Array.from({ length: 420 }, (_, i) => `${i}`.padStart(3, "0"));
  const countries = named(letters.flatMap((first) => letters.map((second) => first + second)));
  const regions = named([...numbers, "EU"]);
  // A number may be another code for a country.
  for (const name of regions)
    if (name !== "european union" && countries.has(name)) regions.delete(name);
  return { countries, regions: regions.add("latin america and the caribbean") };
}
