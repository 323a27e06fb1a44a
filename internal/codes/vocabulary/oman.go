package vocabulary

const vatCategories = `
S|taxed at 5%|standard,standard rate,standard rated,std,taxable,5,5%,vat 5%,خاضع,أساسي
Z|taxed at 0%|zero,zero rate,zero rated,zr,0,0%,صفري,نسبة صفرية
E|exempt|exempted,exemption,ex,معفى,معفاة,إعفاء
O|outside VAT|out of scope,outside scope,oos,os,not subject,خارج النطاق,غير خاضع
`

const exemptions = `
VATEX-OM-01|finance and life insurance|financial,financial services,finance,banking,interest,loan,خدمات مالية
VATEX-OM-02|education|school,school fees,tuition,university,تعليم
VATEX-OM-03|health care|health,medical,hospital,clinic,صحة,رعاية صحية
VATEX-OM-04|renting out a home|rent,rental,residential rent,housing,إيجار,إيجار سكني
VATEX-OM-05|carrying passengers in Oman|local transport,transport,passenger transport,taxi,bus,نقل,نقل ركاب
VATEX-OM-06|land with nothing built|land,bare land,undeveloped land,أرض,أرض فضاء
VATEX-OM-07|reselling a home|resale,residential resale,إعادة بيع
VATEX-OM-08|import for diplomats|diplomatic,embassy,سفارة,دبلوماسي
VATEX-OM-09|import for the army or police|armed forces,military,army,police,قوات مسلحة
VATEX-OM-10|import for a charity|charity,non-profit,جمعية خيرية
VATEX-OM-11|goods coming back to Oman|returned goods,بضائع معادة
VATEX-OM-12|import of goods that bear no VAT here|other import
`

const zeroRatings = `
VATZR-OM-01|listed basic foods|food,basic food,foodstuff,groceries,غذاء,أغذية,مواد غذائية
VATZR-OM-02|medicines, medical devices|medicine,medical,medical equipment,drugs,pharma,دواء,أدوية
VATZR-OM-03|precious metal as an investment|gold,silver,platinum,bullion,ذهب,فضة
VATZR-OM-04|transport across borders|international transport,transport,freight,نقل دولي
VATZR-OM-05|services to cross-border transport|transport services
VATZR-OM-06|commercial aircraft, ships, vehicles|aircraft,ship,vessel,means of transport,وسائل نقل
VATZR-OM-07|rescue craft|rescue,إنقاذ
VATZR-OM-08|oil, its products, natural gas|oil,gas,oil and gas,crude oil,petroleum,نفط,غاز
VATZR-OM-10|goods exported by the seller|export,direct export,export of goods,goods export,تصدير,تصدير سلع
VATZR-OM-09|services exported|export,export of services,service export,تصدير,تصدير خدمات
VATZR-OM-11|goods exported by the buyer|export,indirect export,تصدير,تصدير غير مباشر
VATZR-OM-12|goods exported again|re-export,إعادة تصدير
VATZR-OM-13|in or between special zones|free zone,special zone,zone to zone,منطقة حرة
VATZR-OM-14|mainland into a special zone|free zone,special zone,mainland to zone,منطقة حرة
VATZR-OM-15|duty suspension into a special zone|customs suspension,duty suspension
VATZR-OM-16|special zone into duty suspension|customs suspension,duty suspension
`

const marginReasons = `
VATPM-OM-01|second-hand goods|used,used goods,used car,second-hand,مستعمل,سلع مستعملة
VATPM-OM-02|antique objects|antique,تحف
VATPM-OM-03|art|artwork,works of art,painting,أعمال فنية
VATPM-OM-04|pieces of value to history or science|historical,scientific,archaeological,آثار
VATPM-OM-05|collectors' pieces|collectible,collectable,stamps,coins,مقتنيات
`

const correctionReasons = `
CAN|cancelled or returned|cancel,cancelled,canceled,cancellation,return,returned,ret,goods returned,sales return,refund,void,إلغاء,إرجاع,مرتجع
VAT|VAT was different|tax,vat change,vat rate,ضريبة
VAL|price was different|value,price,amount,discount,price change,قيمة,سعر,خصم
QTY|quantity was different|quantity,shortage,short delivery,كمية
OTH|another reason|other,misc,أخرى
`

const identifierKinds = `
CR|commercial register number|crn,cr no,cr number,commercial registration,سجل تجاري,س.ت
TIN|tax number|tax id,tax card,trn,tax identification number,رقم ضريبي
CID|civil number|civil id,national id,resident card,id card,رقم مدني,بطاقة شخصية
PASNUM|passport|pass,pas,passport no,passport number,جواز,جواز سفر
ICID|importer's number at customs|importer,importer id,customs,customs id,رقم جمركي
SZLN|special-zone licence|zone licence,zone license,free zone licence,free zone license,ترخيص
OTHID|another identifier|other,oth,أخرى
`

const zones = `
MO|mainland|mainland oman,oman,om,muscat,عمان,مسقط
SHRFZ|Sohar's free zone|sohar,suhar,sohar free zone,صحار
SEZAD|Duqm's economic zone|duqm,al duqm,duqm free zone,الدقم
SLLFZ|Salalah's free zone|salalah,salalah free zone,صلالة
AFZ|Al Mazunah's free zone|mazunah,al mazunah,al mazyunah,mazyona,al mazunah free zone,المزيونة
OTH|another zone|other,أخرى
`

const itemTypes = `
G|goods|product,material,سلعة,سلع,بضاعة
S|a service|service,svc,خدمة
`

const serviceTypes = `
00000000|goods, or another service|other,goods,none,أخرى
64000000|securities and financial contracts|shares,bonds,securities,derivatives,أوراق مالية
70000000|farms, fisheries, forests|farming,agriculture,fishing,forestry,irrigation,زراعة,صيد
71000000|oil, gas, mines|mining,oil,gas,oil and gas,drilling,oilfield,تعدين,نفط
72000000|building and upkeep|construction,contracting,maintenance,repair,plumbing,electrical,painting,مقاولات,بناء,صيانة
73000000|factory work|manufacturing,production,fabrication,machining,تصنيع
76000000|cleaning and waste|cleaning,janitorial,waste,تنظيف
77000000|environment|environmental,pollution,بيئة
78000000|transport, storage, post|transport,transportation,freight,shipping,logistics,delivery,courier,warehousing,storage,taxi,car rental,car repair,نقل,شحن,توصيل,تخزين
80000000|business services|consulting,consultancy,management,legal,lawyer,marketing,recruitment,manpower,real estate,rent,استشارات,محاماة,تسويق,عقارات,إيجار
81000000|engineering, research, IT|engineering,research,it,software,technology,hosting,programming,internet,هندسة,برمجة,تقنية
82000000|design, writing, advertising|design,advertising,printing,translation,photography,تصميم,إعلان,طباعة,ترجمة
83000000|utilities and telecoms|utilities,electricity,water,telecom,telephone,كهرباء,مياه,اتصالات
84000000|banking, insurance, accounts|finance,financial,banking,insurance,accounting,audit,bookkeeping,تأمين,محاسبة,تدقيق
85000000|health care|health,medical,hospital,clinic,dental,صحة,علاج
86000000|teaching and training|education,training,school,course,tuition,تعليم,تدريب
90000000|travel, hotels, meals, leisure|travel,hotel,restaurant,catering,tourism,entertainment,accommodation,سفر,فندق,مطعم,سياحة
91000000|personal and household care|personal,salon,barber,laundry,beauty,tailoring,صالون,حلاقة,مغسلة
92000000|security and defence|security,guard,safety,defence,defense,أمن,حراسة
93000000|civic and political affairs|civic,politics,community
94000000|clubs and associations|club,association,membership,نادي,جمعية
`
