package vocabulary

// The first name of a country is its three-letter code.
const countries = `
OM|Oman|OMN,sultanate of oman,omani,oma,omaan,512,968,muscat,عمان,سلطنة عمان,السلطنة,عماني,مسقط
AE|United Arab Emirates|ARE,uae,emirates,emirati,dubai,abu dhabi,sharjah,الإمارات,الإمارات العربية المتحدة,دولة الإمارات,دولة الإمارات العربية المتحدة,دبي,أبوظبي
SA|Saudi Arabia|SAU,ksa,saudi,saudia,kingdom of saudi arabia,السعودية,المملكة العربية السعودية
QA|Qatar|QAT,qatari,state of qatar,قطر,دولة قطر
KW|Kuwait|KWT,kuwaiti,kuw,state of kuwait,الكويت,دولة الكويت
BH|Bahrain|BHR,bahraini,bah,kingdom of bahrain,البحرين,مملكة البحرين
YE|Yemen|YEM,yemeni,اليمن
GB|United Kingdom|GBR,uk,britain,great britain,british,england,scotland,wales,northern ireland,بريطانيا,المملكة المتحدة,إنجلترا
US|United States|USA,america,american,united states of america,أمريكا,أميركا,الولايات المتحدة,الولايات المتحدة الأمريكية
IN|India|IND,indian,bharat,الهند
CN|China|CHN,prc,pr china,chinese,people's republic of china,الصين
AD|Andorra|AND,أندورا
AF|Afghanistan|AFG,أفغانستان
AG|Antigua and Barbuda|ATG,antigua
AI|Anguilla|AIA
AL|Albania|ALB,ألبانيا
AM|Armenia|ARM,أرمينيا
AO|Angola|AGO,أنغولا
AQ|Antarctica|ATA
AR|Argentina|ARG,الأرجنتين
AS|American Samoa|ASM
AT|Austria|AUT,النمسا
AU|Australia|AUS,أستراليا
AW|Aruba|ABW
AX|Åland|ALA,aland islands
AZ|Azerbaijan|AZE,أذربيجان
BA|Bosnia and Herzegovina|BIH,bosnia,البوسنة,البوسنة والهرسك
BB|Barbados|BRB
BD|Bangladesh|BGD,بنغلاديش,بنجلاديش
BE|Belgium|BEL,بلجيكا
BF|Burkina Faso|BFA,بوركينا فاسو
BG|Bulgaria|BGR,بلغاريا
BI|Burundi|BDI,بوروندي
BJ|Benin|BEN,بنين
BL|St Barthélemy|BLM,saint barthelemy
BM|Bermuda|BMU
BN|Brunei|BRN,brunei darussalam,بروناي
BO|Bolivia|BOL,بوليفيا
BQ|Caribbean Netherlands|BES,bonaire
BR|Brazil|BRA,brasil,البرازيل
BS|Bahamas|BHS
BT|Bhutan|BTN,بوتان
BV|Bouvet Island|BVT
BW|Botswana|BWA,بوتسوانا
BY|Belarus|BLR,بيلاروسيا
BZ|Belize|BLZ
CA|Canada|CAN,كندا
CC|Cocos Islands|CCK
CD|DR Congo|COD,congo,drc,democratic republic of the congo,الكونغو
CF|Central African Republic|CAF,أفريقيا الوسطى
CG|Congo-Brazzaville|COG,congo,republic of the congo,الكونغو
CH|Switzerland|CHE,swiss,sui,سويسرا
CI|Côte d'Ivoire|CIV,ivory coast,ساحل العاج
CK|Cook Islands|COK
CL|Chile|CHL,تشيلي
CM|Cameroon|CMR,الكاميرون
CO|Colombia|COL,كولومبيا
CR|Costa Rica|CRI,كوستاريكا
CU|Cuba|CUB,كوبا
CV|Cape Verde|CPV,cabo verde
CW|Curaçao|CUW
CX|Christmas Island|CXR
CY|Cyprus|CYP,قبرص
CZ|Czechia|CZE,czech,czech republic,التشيك
DE|Germany|DEU,ger,german,deutschland,ألمانيا
DJ|Djibouti|DJI,جيبوتي
DK|Denmark|DNK,الدنمارك,الدنمرك
DM|Dominica|DMA
DO|Dominican Republic|DOM,الدومينيكان
DZ|Algeria|DZA,الجزائر
EC|Ecuador|ECU,الإكوادور
EE|Estonia|EST,إستونيا
EG|Egypt|EGY,egyptian,مصر,جمهورية مصر العربية
EH|Western Sahara|ESH
ER|Eritrea|ERI,إريتريا
ES|Spain|ESP,españa,إسبانيا
ET|Ethiopia|ETH,إثيوبيا
FI|Finland|FIN,فنلندا
FJ|Fiji|FJI,فيجي
FK|Falkland Islands|FLK
FM|Micronesia|FSM
FO|Faroe Islands|FRO
FR|France|FRA,french,فرنسا
GA|Gabon|GAB,الغابون
GD|Grenada|GRD
GE|Georgia|GEO,جورجيا
GF|French Guiana|GUF
GG|Guernsey|GGY
GH|Ghana|GHA,غانا
GI|Gibraltar|GIB,جبل طارق
GL|Greenland|GRL
GM|Gambia|GMB,غامبيا
GN|Guinea|GIN,غينيا
GP|Guadeloupe|GLP
GQ|Equatorial Guinea|GNQ
GR|Greece|GRC,el,اليونان
GS|South Georgia|SGS
GT|Guatemala|GTM,غواتيمالا
GU|Guam|GUM
GW|Guinea-Bissau|GNB
GY|Guyana|GUY
HK|Hong Kong|HKG,هونغ كونغ,هونج كونج
HM|Heard and McDonald Islands|HMD
HN|Honduras|HND,هندوراس
HR|Croatia|HRV,كرواتيا
HT|Haiti|HTI,هايتي
HU|Hungary|HUN,المجر,هنغاريا
ID|Indonesia|IDN,إندونيسيا
IE|Ireland|IRL,أيرلندا
IL|Israel|ISR,إسرائيل
IM|Isle of Man|IMN
IO|British Indian Ocean Territory|IOT
IQ|Iraq|IRQ,العراق
IR|Iran|IRN,إيران
IS|Iceland|ISL,آيسلندا
IT|Italy|ITA,italia,italian,إيطاليا
JE|Jersey|JEY
JM|Jamaica|JAM,جامايكا
JO|Jordan|JOR,الأردن
JP|Japan|JPN,japanese,jap,اليابان
KE|Kenya|KEN,كينيا
KG|Kyrgyzstan|KGZ,قيرغيزستان
KH|Cambodia|KHM,كمبوديا
KI|Kiribati|KIR
KM|Comoros|COM,جزر القمر
KN|St Kitts and Nevis|KNA,saint kitts and nevis
KP|North Korea|PRK,dprk,كوريا الشمالية
KR|South Korea|KOR,korea,s korea,republic of korea,كوريا,كوريا الجنوبية
KY|Cayman Islands|CYM,cayman
KZ|Kazakhstan|KAZ,كازاخستان
LA|Laos|LAO,لاوس
LB|Lebanon|LBN,لبنان
LC|St Lucia|LCA,saint lucia
LI|Liechtenstein|LIE,ليختنشتاين
LK|Sri Lanka|LKA,ceylon,سريلانكا,سيريلانكا
LR|Liberia|LBR,ليبيريا
LS|Lesotho|LSO
LT|Lithuania|LTU,ليتوانيا
LU|Luxembourg|LUX,لوكسمبورغ
LV|Latvia|LVA,لاتفيا
LY|Libya|LBY,ليبيا
MA|Morocco|MAR,المغرب
MC|Monaco|MCO,موناكو
MD|Moldova|MDA,مولدوفا
ME|Montenegro|MNE,الجبل الأسود
MF|St Martin|MAF,saint martin
MG|Madagascar|MDG,مدغشقر
MH|Marshall Islands|MHL
MK|North Macedonia|MKD,macedonia,مقدونيا
ML|Mali|MLI,مالي
MM|Myanmar|MMR,burma,ميانمار
MN|Mongolia|MNG,منغوليا
MO|Macao|MAC,macau,ماكاو
MP|Northern Mariana Islands|MNP
MQ|Martinique|MTQ
MR|Mauritania|MRT,موريتانيا
MS|Montserrat|MSR
MT|Malta|MLT,مالطا
MU|Mauritius|MUS,موريشيوس
MV|Maldives|MDV,المالديف,جزر المالديف
MW|Malawi|MWI,ملاوي
MX|Mexico|MEX,المكسيك
MY|Malaysia|MYS,ماليزيا
MZ|Mozambique|MOZ,موزمبيق
NA|Namibia|NAM,ناميبيا
NC|New Caledonia|NCL
NE|Niger|NER,النيجر
NF|Norfolk Island|NFK
NG|Nigeria|NGA,نيجيريا
NI|Nicaragua|NIC,نيكاراغوا
NL|Netherlands|NLD,holland,dutch,ned,هولندا
NO|Norway|NOR,النرويج
NP|Nepal|NPL,نيبال
NR|Nauru|NRU
NU|Niue|NIU
NZ|New Zealand|NZL,نيوزيلندا
PA|Panama|PAN,بنما
PE|Peru|PER,بيرو
PF|French Polynesia|PYF
PG|Papua New Guinea|PNG
PH|Philippines|PHL,الفلبين
PK|Pakistan|PAK,pakistani,باكستان
PL|Poland|POL,بولندا
PM|St Pierre and Miquelon|SPM,saint pierre and miquelon
PN|Pitcairn|PCN
PR|Puerto Rico|PRI
PS|Palestine|PSE,فلسطين
PT|Portugal|PRT,البرتغال
PW|Palau|PLW
PY|Paraguay|PRY,باراغواي
RE|Réunion|REU
RO|Romania|ROU,رومانيا
RS|Serbia|SRB,صربيا
RU|Russia|RUS,russian federation,روسيا
RW|Rwanda|RWA,رواندا
SB|Solomon Islands|SLB
SC|Seychelles|SYC,سيشل
SD|Sudan|SDN,السودان
SE|Sweden|SWE,السويد
SG|Singapore|SGP,سنغافورة
SH|St Helena|SHN,saint helena
SI|Slovenia|SVN,سلوفينيا
SJ|Svalbard and Jan Mayen|SJM
SK|Slovakia|SVK,سلوفاكيا
SL|Sierra Leone|SLE,سيراليون
SM|San Marino|SMR
SN|Senegal|SEN,السنغال
SO|Somalia|SOM,الصومال
SR|Suriname|SUR
SS|South Sudan|SSD,جنوب السودان
ST|São Tomé and Príncipe|STP
SV|El Salvador|SLV,السلفادور
SX|Sint Maarten|SXM
SY|Syria|SYR,سوريا,سورية
SZ|Eswatini|SWZ,swaziland
TC|Turks and Caicos|TCA
TD|Chad|TCD,تشاد
TF|French Southern Territories|ATF
TG|Togo|TGO,توغو
TH|Thailand|THA,تايلاند,تايلند
TJ|Tajikistan|TJK,طاجيكستان
TK|Tokelau|TKL
TL|Timor-Leste|TLS,east timor
TM|Turkmenistan|TKM,تركمانستان
TN|Tunisia|TUN,تونس
TO|Tonga|TON
TR|Türkiye|TUR,turkey,turkish,تركيا
TT|Trinidad and Tobago|TTO,trinidad
TV|Tuvalu|TUV
TW|Taiwan|TWN,republic of china,تايوان
TZ|Tanzania|TZA,zanzibar,تنزانيا,زنجبار
UA|Ukraine|UKR,أوكرانيا
UG|Uganda|UGA,أوغندا
UM|US Outlying Islands|UMI
UY|Uruguay|URY,أوروغواي
UZ|Uzbekistan|UZB,أوزبكستان
VA|Vatican|VAT,holy see,الفاتيكان
VC|St Vincent and the Grenadines|VCT,saint vincent
VE|Venezuela|VEN,فنزويلا
VG|British Virgin Islands|VGB,bvi
VI|US Virgin Islands|VIR
VN|Vietnam|VNM,فيتنام
VU|Vanuatu|VUT
WF|Wallis and Futuna|WLF
WS|Samoa|WSM
YT|Mayotte|MYT
ZA|South Africa|ZAF,rsa,جنوب أفريقيا
ZM|Zambia|ZMB,زامبيا
ZW|Zimbabwe|ZWE,زيمبابوي
1A|Kosovo|XKX,xk,كوسوفو
XI|Northern Ireland, for trade with the EU
`
