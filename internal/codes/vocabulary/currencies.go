package vocabulary

// A country's name leads to its currency too, without being listed here.
const currencies = `
OMR|Omani rial|ro,r/o,or,om,rial,riyal,ryal,riyal omani,rial omani,omani riyal,oman rial,oman riyal,omani,baisa,baiza,bz,512,ر.ع,ريال,ريال عماني,ريالات عمانية,بيسة,﷼
AED|UAE dirham|dh,dhs,dhm,dhms,dirham,derham,emirati dirham,ae,784,د.إ,درهم,دراهم,درهم إماراتي
SAR|Saudi riyal|sr,sa,riyal,saudi rial,682,ر.س,ريال سعودي
QAR|Qatari riyal|qr,qa,riyal,qatari rial,qatar riyal,634,ر.ق,ريال قطري
KWD|Kuwaiti dinar|kd,kw,dinar,kuwait dinar,414,د.ك,دينار,دينار كويتي
BHD|Bahraini dinar|bd,bh,dinar,bahrain dinar,048,د.ب,دينار,دينار بحريني
USD|US dollar|$,us$,u$,$us,usd$,us,dollar,american dollar,united states dollar,840,دولار,دولار أمريكي,دولار أميركي
EUR|euro|€,eu,978,يورو
GBP|pound sterling|£,pound,sterling,stg,british pound,uk pound,uk,ukp,gb,826,جنيه إسترليني,إسترليني,باوند
INR|Indian rupee|₹,rs,rupee,irs,356,روبية,روبية هندية
PKR|Pakistani rupee|rs,rupee,pak rupee,روبية,روبية باكستانية
CNY|Chinese yuan|¥,元,rmb,yuan,renminbi,156,يوان,يوان صيني
JPY|Japanese yen|¥,円,yen,392,ين,ين ياباني
CHF|Swiss franc|franc,sfr,فرنك,فرنك سويسري
SGD|Singapore dollar|s$,sg$,دولار سنغافوري
AUD|Australian dollar|a$,au$,دولار أسترالي
CAD|Canadian dollar|c$,ca$,دولار كندي
NZD|New Zealand dollar|nz$,دولار نيوزيلندي
HKD|Hong Kong dollar|hk$
TWD|Taiwan dollar|nt$,ntd
YER|Yemeni rial|yr,yemeni riyal,ر.ي,ريال يمني
IRR|Iranian rial|iranian riyal,ريال إيراني
IQD|Iraqi dinar|د.ع,دينار عراقي
JOD|Jordanian dinar|jd,dinar,دينار,دينار أردني
EGP|Egyptian pound|le,e£,ج.م,جنيه,جنيه مصري
LBP|Lebanese pound|ل.ل,ليرة لبنانية
SYP|Syrian pound|ل.س,ليرة سورية
SDG|Sudanese pound|جنيه سوداني
LYD|Libyan dinar|دينار ليبي
TND|Tunisian dinar|دينار تونسي
DZD|Algerian dinar|دينار جزائري
MAD|Moroccan dirham|درهم مغربي
ILS|Israeli shekel|₪,nis,shekel,شيكل
TRY|Turkish lira|₺,tl,lira,ليرة,ليرة تركية
BDT|Bangladeshi taka|৳,tk,taka,تاكا
LKR|Sri Lankan rupee|روبية سريلانكية
NPR|Nepalese rupee|nepali rupee
AFN|Afghan afghani|afghani
PHP|Philippine peso|₱,peso,بيزو
IDR|Indonesian rupiah|rp,rupiah,روبية إندونيسية
MYR|Malaysian ringgit|rm,ringgit,رينغيت
THB|Thai baht|฿,baht,بات
VND|Vietnamese dong|₫,dong
KRW|South Korean won|₩,won,korean won,وون
RUB|Russian rouble|₽,rouble,ruble,rur,روبل
UAH|Ukrainian hryvnia|₴,hryvnia
SEK|Swedish krona|krona,kronor
NOK|Norwegian krone|krone,kroner
DKK|Danish krone|krone,kroner
PLN|Polish zloty|zloty,zł
CZK|Czech koruna|koruna
HUF|Hungarian forint|forint
RON|Romanian leu|leu,lei
ZAR|South African rand|rand,راند
KES|Kenyan shilling|ksh,shilling,شلن
TZS|Tanzanian shilling|tsh,shilling,شلن
UGX|Ugandan shilling|ush
ETB|Ethiopian birr|birr
NGN|Nigerian naira|₦,naira
BRL|Brazilian real|r$,reais
MXN|Mexican peso|peso
`
