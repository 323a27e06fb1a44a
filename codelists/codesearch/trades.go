package codesearch

// everydayTrades has what people call their line of business, in the form of
// everydayGoods, for the starts of ISIC codes.
const everydayTrades = `
0113 0111 0119|growing crops,farm,farming,agriculture,vegetable farm,زراعة,مزرعة
012201|date farms,dates,date palms,تمور,نخيل
0141|cattle farms,dairy farm,livestock,أبقار,مواشي
0144|sheep and goat farms,livestock,أغنام,مواشي
0146|poultry farms,chicken farm,دواجن
0311|fishing,fisherman,صيد,صيد أسماك
0610|crude oil,oil,oil and gas,نفط
0620|natural gas,oil and gas,غاز
0810|quarries,crusher,كسارة,محاجر
0910|oilfield services,oilfield,drilling,حفر آبار
1050|dairy products,dairy,dairy factory,milk,ألبان,حليب
1071|bakeries,bread,مخبز,مخابز
1410|making and tailoring clothes,tailor,tailoring,خياطة,خياط
1622|carpentry,carpenter,joinery,نجارة
1811|printing,print shop,printing press,طباعة,مطبعة
2395|concrete products,ready mix,block factory,خرسانة,طابوق
2511|metal structures,steel fabrication,welding,حدادة
3100|making furniture,furniture factory,مصنع أثاث
3510|electricity,power,كهرباء
3600|water supply,water,water tanker,مياه
3811|collecting waste,garbage,rubbish,نفايات
4100|building contractors,construction,contractor,contracting,builder,مقاولات,بناء,إنشاءات,مقاول
4321|electrical work,electrician,كهربائي,تمديدات كهربائية
432201|plumbing,plumber,سباكة,سباك
432202|air conditioning,ac repair,ac maintenance,hvac,تكييف
4330|finishing buildings,painter,fit out,decoration,ديكور,دهان
4510|selling vehicles,car dealer,car sales,car showroom,used cars,بيع سيارات,معرض سيارات
452002 4520|vehicle workshops,car repair,garage,mechanic,car service,auto repair,ورشة,كراج,تصليح سيارات,إصلاح سيارات,صيانة سيارات
452011 452014 452007|car wash,غسيل سيارات
4530|selling vehicle parts,spare parts,car parts,auto parts,tyre shop,قطع غيار
46|wholesale,wholesaler,distributor,trading,جملة,تجارة جملة
4690|general wholesale,general trading,تجارة عامة
4610|agents and brokers,import export,commission agent,استيراد وتصدير
4630|food wholesale,foodstuff trading,مواد غذائية
47|retail,shop,store,تجزئة,محل
471103 4711|grocers and supermarkets,grocery,grocery store,supermarket,hypermarket,minimarket,بقالة,سوبرماركت,مواد غذائية
4721|food shops,butcher,greengrocer,ملحمة
4730|filling stations,petrol station,gas station,fuel station,محطة وقود
4741|computer and phone shops,mobile shop,phone shop,mobile phone shop,computer shop,electronics shop,هواتف,إلكترونيات
4752|hardware shops,hardware store,building materials,مواد بناء
4759|furniture and household shops,furniture shop,furniture store,أثاث
4761|book and stationery shops,bookshop,bookstore,stationery,مكتبة,قرطاسية
4771|clothes and shoe shops,clothing store,clothes shop,shoe shop,boutique,fashion,ملابس
477201|pharmacies,chemist,drugstore,صيدلية
477202|perfume shops,perfume,cosmetics,عطور
477301|jewellers,jewellery shop,gold shop,مجوهرات,ذهب
4791|selling online,online shop,online store,ecommerce,e-commerce,تجارة إلكترونية,متجر إلكتروني
4922|taxis and other passenger transport,taxi,أجرة,تاكسي
4923|road freight,trucking,haulage,transport,logistics,نقل,نقل بضائع
5012|sea freight,shipping,شحن بحري
5210|warehouses,storage,تخزين,مخازن
5229|forwarding and customs clearance,freight forwarding,customs clearance,logistics,shipping,شحن,تخليص جمركي
5320|couriers,delivery,توصيل
5510|hotels,guest house,accommodation,فندق,فنادق
5610|restaurants,مطعم,مطاعم
5621 5629|catering,تموين
563001 561007|cafes,coffee shop,cafeteria,مقهى,مقاهي,كافيه
6110 6120|telecoms,telecom,internet provider,اتصالات
620102 6201|software,software development,programming,web development,web design,app development,saas,it,it services,برمجة,برمجيات
6202|IT consulting and support,it,it services,it consulting,it support,تقنية معلومات
6311|hosting and data processing,hosting,cloud,استضافة
6419|banks,banking,بنك,بنوك,مصرف
6512 6511|insurance,تأمين
6612|money changers and brokers,money exchange,صرافة
681002 6810|own property,real estate,property,landlord,rent,property rental,عقارات,إيجار,تأجير عقارات
6820|estate agents,real estate,real estate agent,property management,عقارات,وساطة عقارية
6910|lawyers,law firm,legal,legal services,attorney,محاماة,محامي
6920|accountants and auditors,accounting,accountant,audit,auditor,bookkeeping,tax consultant,محاسبة,تدقيق
7020|management consulting,consulting,consultant,consultancy,business consulting,استشارات
7110|architects and engineers,architect,engineering,engineering consultancy,هندسة,استشارات هندسية
7310|advertising,marketing,digital marketing,إعلان,دعاية,تسويق
7410|design,graphic design,interior design,تصميم
7420|photography,photographer,تصوير
7500|vets,veterinary,بيطري
771001 7710|renting out vehicles,car rental,rent a car,car hire,تأجير سيارات
7730|renting out machines,equipment rental,تأجير معدات
7810 7830|recruitment,manpower,staffing,hr,توظيف,استقدام
7911 7912|travel agents and tours,travel agency,travel,tourism,سفر,سياحة
8020|security systems,security,cctv,أمن
8121 8129|cleaning,cleaning company,cleaning services,تنظيف,نظافة
812902|pest control,مكافحة حشرات
8130|landscaping,gardening,حدائق
8230|events and exhibitions,events,event management,فعاليات,معارض
8510 8521|schools,education,private school,مدرسة,مدارس,تعليم
8530|colleges and universities,university,جامعة,كلية
8549|other teaching,training,training institute,tutoring,تدريب,معهد
854903|driving schools,تعليم السياقة
8610|hospitals,مستشفى
8620|clinics,doctor,dentist,medical,عيادة,طبيب,أسنان
8890|day care,nursery,daycare,حضانة
9311|gyms and sports grounds,gym,fitness,نادي رياضي,صالة رياضية
9511|repairing computers,computer repair,laptop repair,صيانة حاسوب
9512|repairing phones,phone repair,mobile repair,mobile phone repair,صيانة هواتف
9601|laundries,dry cleaning,مغسلة
9602|hair and beauty,barber,barber shop,salon,beauty salon,hairdresser,حلاق,حلاقة,صالون,تجميل
`
