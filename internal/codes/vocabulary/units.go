package vocabulary

const units = `
H87|piece|pc,pcs,pce,pces,pec,psc,pz,p/c,no,nos,nr,num,number,item,qty,count,قطعة,قطع,حبة,عدد
C62|unit|one,un,unt,u,وحدة
EA|each|ech,each one,user,seat,licence,license,ticket,copy,رخصة,تذكرة,نسخة,مستخدم
SET|set|طقم,أطقم,مجموعة
PR|pair|prs,زوج,أزواج,جوز
DZN|dozen|dz,doz,dzs,درزن,دزينة,دستة
CEN|hundred|مائة,مئة
MIL|thousand|ألف
KT|kit
MGM|milligram|mg,mgs,milligramme,ملغ,ملغم,مليغرام,مليجرام
GRM|gram|g,gm,gms,gr,grs,gramme,غرام,جرام,غ,غم,جم
KGM|kilogram|kg,kgs,kilo,kilogramme,kgr,كيلو,كيلوغرام,كيلوجرام,كغ,كغم,كجم,كج,كلغ
TNE|tonne, 1,000 kg|tonne,t,ton,tn,mt,m/t,mton,metric ton,metric tonne,طن,أطنان,طن متري
DTN|100 kg|quintal,qtl
LBR|pound of weight|pound,lb,lbs,رطل,باوند
ONZ|ounce|oz,ozs,أونصة,أوقية
APZ|troy ounce|ozt,troy oz
CTM|carat|قيراط
MLT|millilitre|ml,mls,milliliter,cc,مل,ملل,مليلتر,ملليلتر
CLT|centilitre|cl,centiliter
LTR|litre|l,lt,lts,lit,ltr,liter,لتر,ليتر
K6|kilolitre|kl,kiloliter
GLI|imperial gallon|gallon,gl,gal,gln,uk gallon,ig,جالون,غالون
GLL|US gallon|gallon,gal,gln,usg,جالون,غالون
PTI|imperial pint|pint
PTL|US pint|pint
BLL|barrel of oil|barrel,bbl,برميل,براميل
OZA|US fluid ounce|fl oz,fluid ounce
OZI|imperial fluid ounce|fl oz,fluid ounce
MTQ|cubic metre|m3,cbm,cum,cu mtr,cubic m,cubic meter,metre cube,meter cube,م3,متر3,متر مكعب,أمتار مكعبة
CMQ|cubic centimetre|cm3,cubic centimeter,سم3
FTQ|cubic foot|ft3,cft,cu ft,cubic feet,قدم مكعب
MMT|millimetre|mm,millimeter,مم,ملم,مليمتر,ملليمتر
CMT|centimetre|cm,cms,centimeter,سم,سنتيمتر,سنتمتر
MTR|metre|m,mt,mts,meter,م,متر,أمتار
LM|running metre|running meter,linear metre,linear meter,rmt,rmtr,lin m,متر طولي,م.ط
KMT|kilometre|km,kms,kilometer,كم,كيلومتر
LN|length|lgth
INH|inch|in,بوصة,إنش
FOT|foot|ft,feet,قدم,أقدام
LF|running foot|rft,running feet,linear foot,linear feet
YRD|yard|yd,yds,ياردة,وار
SMI|mile|mi,ميل
MTK|square metre|m2,sqm,sq mt,sq mtr,sq metre,sq meter,square meter,square m,metre square,meter square,م2,متر2,متر مربع,أمتار مربعة
CMK|square centimetre|cm2,sq cm,square centimeter,سم2
KMK|square kilometre|km2,sq km,square kilometer,كم2
FTK|square foot|ft2,sft,sqf,sq ft,sq feet,sq foot,square feet,قدم مربع
YDK|square yard|yd2,sq yd
H18|hectare|ha,هكتار
ACR|acre|فدان
SEC|second|ثانية
MIN|minute|دقيقة,دقائق
HUR|hour|h,hr,hrs,hourly,ساعة
LH|hour of labour|man hour,man hr,labour hour,labor hour,ساعة عمل
DAY|day|d,dy,daily,night,يوم,أيام,يومي,ليلة,ليالي
E49|day of work|man day,working day,work day,person day,يوم عمل
WEE|week|wk,wks,weekly,أسبوع,أسابيع
MON|month|mo,mos,mth,mnth,monthly,شهر,أشهر,شهور,شهري
3C|month of one person's work|man month,person month
QAN|quarter of a year|quarter,qtr,quarterly,ربع سنة
SAN|six months|half year,نصف سنة
ANN|year|y,yr,yrs,yearly,annual,annum,سنة,سنوات,سنين,عام,سنوي
KWH|kilowatt-hour|kw hr,kw/h,كيلوواط ساعة,كيلووات ساعة,ك.و.س
MWH|megawatt-hour|ميغاواط ساعة,ميجاوات ساعة
KWT|kilowatt|kw,كيلوواط,كيلووات
MAW|megawatt|mw,ميغاواط
WTT|watt|واط
4L|megabyte|mb,ميجابايت
E34|gigabyte|gb,جيجابايت,غيغابايت
E35|terabyte|tb,تيرابايت
E48|service|svc,srv,visit,session,خدمة,زيارة,جلسة
E51|job|task,work,عمل,مهمة
LS|lump sum|l/s,مقطوعية,مقطوع
LO|lot
5B|batch|دفعة
E54|trip|journey,رحلة,مشوار
NL|load|truckload,حمولة
SX|shipment|consignment,شحنة
IE|person|pax,people,guest,شخص,أشخاص,فرد
HEA|head of livestock|head,رأس,رؤوس
ROM|room|غرفة,غرف
Q3|meal|وجبة
PTN|portion|serving,حصة
ZP|page|pg,pgs,صفحة
D68|word|كلمة
D63|book|كتاب
RM|ream|رزمة ورق
U2|tablet|tab,pill,قرص,أقراص
XAV|capsule|كبسولة
SR|strip|شريط
E27|dose|جرعة
P1|per cent|%,pct,percentage
XBX|box|bx,bxs,صندوق,صناديق,علبة,علب
XCT|carton|ct,ctn,crt,crtn,cart,كرتون,كرتونة,كراتين
XCS|case|cs,cse
XCR|crate|قفص
XPK|pack|package,pk,pks,pkg,pck,pac,عبوة,حزمة,طرد
XPA|packet|pkt,باكيت,باكت
XPC|parcel|طرد
XBG|bag|bg,bgs,كيس,أكياس
XSA|sack|شوال,جونية,خيشة
XSH|sachet
XPO|pouch
XBO|bottle|bt,btl,bot,زجاجة,قنينة,قارورة,غرشة
XCX|can|علبة معدنية
XTN|tin|صفيحة,تنكة
XJR|jar|برطمان,مرطبان
XTU|tube|أنبوب
XVI|vial
XCU|cup|كوب,أكواب
XBJ|bucket|سطل,دلو
XPL|pail
XDR|drum|drm,برميل,براميل
XBA|barrel as a container|barrel
XCY|cylinder|cyl,أسطوانة
XPX|pallet|plt,pal,plts,طبلية,باليت,منصة
XCN|shipping container|container,cntr,حاوية
20|20-foot container|20ft,20ft container
21|40-foot container|40ft,40ft container
XRO|roll|rl,rol,rls,لفة,رول
XRL|reel|بكرة
XCL|coil
XST|sheet|sht,ورقة,لوح,ألواح
XBE|bundle|bdl,bndl,شدة,ربطة,رزمة
XBH|bunch|باقة
XBL|bale|بالة
XPU|tray|صينية,طبق
XBK|basket|سلة
XEN|envelope|ظرف
`

// falseFriends are the unit codes that are spelled like an everyday
// abbreviation of another unit, with what they do mean.
const falseFriends = `
KGS|kilograms per second
GM|grams per square metre
MTS|metres per second
CTN|tonnes of content
PAL|pascals
QTR|quarters of a hundredweight
QTL|liquid quarts
KL|kilograms per metre
KW|kilograms per millimetre of width
GB|US gallons per day
GL|grams per litre
HA|hanks of yarn
`

// FalseFriend reports whether a valid unit code is more likely an abbreviation
// of another unit, as KGS is of kilograms. It returns what the code does mean,
// and the code that was probably wanted.
func FalseFriend(unit string) (means, wanted string, ok bool) {
	rare := List{rows: falseFriends}
	means = rare.Label(unit)
	if means == "" {
		return "", "", false
	}
	return means, Unit.Meant(unit)[0], true
}
