package codesearch

import (
	"slices"
	"strings"
)

// synonymsByTerm returns the terms that the official names may use for each everyday term.
func synonymsByTerm() map[string][]string {
	byTerm := map[string][]string{}
	for _, row := range strings.FieldsFunc(englishSynonyms+arabicWords, func(r rune) bool { return r == '|' || r == '\n' }) {
		everyday, official, _ := strings.Cut(row, "=")
		for _, term := range termsOf(everyday) {
			byTerm[term] = slices.Concat(byTerm[term], termsOf(official))
		}
	}
	return byTerm
}

// englishSynonyms has the words that the official names put differently. Before
// the = of a row stand everyday words, and after it the names' words for any of them.
const englishSynonyms = `
sell selling seller dealer shop store trader trading=sale|shop store=retail|supplier distributor=wholesale
making maker factory manufacturing manufacturer=manufacture production|hire rent rental lease leasing=rental renting leasing
fix fixing mending=repair|servicing upkeep=maintenance repair|fitting installer=installation|washing=cleaning|advice adviser advisor=consultancy consulting
farm farming=growing raising|breeding rearing=raising breeding|teaching lesson class course tuition=education training instruction
shipping haulage=transport freight|cargo freight=cargo freight goods|recycling=recovery|rubbish garbage trash=waste refuse
sea ocean offshore marine maritime=sea marine maritime|river lake=freshwater inland|plane airplane aeroplane=aircraft aeroplane
airline flight aviation=air aircraft|boat ship=boat ship vessel|train rail=railway rail|car auto automobile=vehicle car|lorry truck=lorry truck
farming farm=agricultural|tooth teeth dentist=dental|eye=optical ophthalmic|doctor health=medical|medicine drug=pharmaceutical medicament
vet=veterinary|law lawyer=legal|money finance=financial monetary|house home=household domestic residential|sun=solar|oil=petroleum
cow cattle beef=bovine cattle|pig pork=swine|chicken hen=poultry fowl|crab lobster=crustacean|corn=maize|peanut=groundnut
eggplant=aubergine|zucchini=courgette|cereal grain=cereal grain|drink=beverage|candy=confectionery
kid child baby=children infant baby|lady ladies woman=women|man gent=men|clothes clothing garment=apparel clothing clothes garment
shoe boot=footwear|hat=headgear|cloth fabric=fabric textile|sweater jumper=pullover jersey|underwear=underpants briefs|pants=trousers
machine=maker apparatus machinery|device appliance equipment=apparatus appliance device equipment|lift elevator=lift elevator
phone=telephone|tv=television|fridge=refrigerator|movie cinema=film cinema cinematographic|photo=photographic|online web=internet
newspaper magazine=periodical|bike=bicycle cycle|motorbike=motorcycle|stove cooker=stove cooker|flashlight=torch|wrench=spanner
cardboard=paperboard|pipe tube=pipe tube|rope=cordage|glue=adhesive|rock=stone|timber lumber wooden=wood|woollen=wool|golden=gold
bottled=bottle|canned tinned=preserved|secondhand=used|fake imitation=artificial imitation|trip tour=tourist travel
`

// arabicWords translates common words of trade, in the form of englishSynonyms.
// The official names are in English only.
const arabicWords = `
بيع تجارة تاجر متجر محل معرض=sale|محل متجر تجزئة=retail|صناعة تصنيع صنع مصنع=manufacture|إنتاج=production|تركيب تمديد=installation
صيانة=maintenance|إصلاح تصليح ورشة=repair|تأجير إيجار=rental renting|خدمات=service|تربية=raising breeding keeping farming
زراعة مزرعة استزراع=growing farming|صيد=fishing hunting|استخراج=extraction|تعدين منجم مناجم=mining|محجر محاجر=quarrying|حفر=drilling
تكرير=refining|تحلية=desalination|معالجة=treatment processing|تدوير=recycling recovery|جمع تجميع=collection|توزيع=distribution
توليد=generation|تعبئة تغليف=packing packaging bottling|تخزين=storage|تبريد=refrigerating cooling|تدفئة تسخين=heating|تجفيف=drying
طحن مطحنة=milling grinding|تحميص محمصة=roasting|قطع قص=cutting|لحام=welding|صباغة=dyeing|دباغة=tanning|غزل=spinning|نسج=weaving
تطريز=embroidery|غسيل غسل=washing|تنظيف=cleaning|تلميع=polishing|هدم=demolition|بناء إنشاء تشييد=construction building|عزل عازل=insulation
نقل=transport|شحن=freight cargo|ركاب=passenger|بضائع=goods freight|نشر=publishing|طباعة=printing|تجليد=binding|ترجمة=translation
تصميم=design|إدارة=management|تشغيل=operation|تنظيم=organization|استشارات=consultancy consulting|بحث بحوث أبحاث=research|تطوير=development
فحص اختبار=testing inspection|مختبر معمل=laboratory|مسح=surveying|تعليم=education|تدريب=training|رعاية=care|علاج=therapy treatment
حراسة أمن=security|سلامة=safety|تمويل=financing credit|استثمار=investment|وساطة وسيط سمسار=broker brokerage|وكالة وكيل=agency agent
بريد=postal|إذاعة بث=radio broadcasting|سينما فيلم أفلام=film cinema|موسيقى=music musical|ترفيه=entertainment amusement|رياضة=sports
سياحة سياحي=tourist|مؤتمر=conference|أعراس زفاف=wedding|متحف متاحف=museum|نادي أندية=club|مركز مراكز=centre|محطة=station|سوق أسواق=market
مطار=airport|ميناء موانئ=port|طريق طرق=road|جسر جسور=bridge|مبنى مباني=building|موقف مواقف=parking|بئر آبار=well|صرف مجاري=sewerage sewage
نفايات مخلفات=waste|خردة سكراب=scrap|طاقة=energy power|شمس=solar|رياح=wind|بيئة=environmental|حريق حرائق=fire|إنذار=alarm|إنترنت=internet
بيانات=data|شبكة=network|حاسوب حاسب كمبيوتر=computer|هاتف هواتف=telephone phone|صحيفة صحف جريدة=newspaper|مجلة=magazine|كتاب كتب=book
طازج=fresh|مجمد=frozen|مجفف جاف=dried|معلب=preserved|مبرد=chilled|مدخن=smoked|مملح=salted|محمص=roasted|مطحون=ground|مسحوق بودرة=powder
سائل=liquid|خام=raw crude|حي حية=live|مستعمل=used|جديد=new|جاهز=ready prefabricated|طبيعي=natural|صناعي=industrial artificial|يدوي=hand
كهرباء كهربائي=electric electrical|إلكتروني=electronic|طبي=medical|صحي=sanitary health|بيطري=veterinary|زراعي=agricultural|كيميائي كيماوي=chemical
منزل منازل=household domestic home|مكتب مكاتب=office|مدرسي=school|مطبخ مطابخ=kitchen|حمام=bath|تجاري=commercial|مالي=financial|قانوني=legal
بحر بحري=sea marine maritime|جوي=air|بري=land road|دولي=international|زينة=ornamental|رجال=men|نساء نسائي=women|أطفال طفل=children baby
بلاستيك=plastic|خشب أخشاب=wood wooden|قطن=cotton|جلد جلود=leather|صوف=wool|حرير=silk|مطاط=rubber|زجاج=glass|ورق=paper|كرتون=paperboard carton
معدن معادن=metal|حديد=iron steel|فولاذ=steel|نحاس=copper|ألمنيوم ألومنيوم=aluminium|رصاص=lead|زنك=zinc|ذهب=gold|فضة=silver|ألماس=diamond|لؤلؤ=pearl
حجر أحجار=stone|رخام=marble|خزف فخار=ceramic pottery|إسمنت=cement|جير=lime|أسفلت=asphalt|فحم=charcoal coal|كبريت=sulphur|نفط بترول=petroleum
غاز=gas|أكسجين=oxygen|حمض=acid|كحول=alcohol|شمع شموع=candle wax|غراء لاصق=glue adhesive|حبر أحبار=ink|ماء مياه=water|ثلج=ice|زيت زيوت=oil
معدات=equipment|جهاز أجهزة=apparatus device appliance|آلة آلات ماكينة مكائن=machine machinery|أداة أدوات=tool instrument|أجزاء غيار=part
مواد=material|منتجات=product|مستلزمات لوازم=supplies|إكسسوارات ملحقات=accessories|محرك=engine motor|محول=transformer|ضاغط=compressor
مصعد مصاعد=lift elevator|رافعة=crane|جرار=tractor|مقطورة=trailer|سيارة مركبة=vehicle car|سفينة سفن=ship|قارب قوارب=boat|طائرة=aircraft
فرامل مكابح=brake|فلتر فلاتر مرشح=filter|خزان=tank|برميل براميل=drum|حاوية=container|صندوق صناديق علبة علب=box|قارورة قوارير=bottle|كيس=bag
أنبوب أنابيب مواسير=pipe tube|خرطوم خراطيم=hose|سلك=wire|حبل حبال=rope|سلسلة سلاسل=chain|مسمار=nail|قفل أقفال=lock|مفتاح مفاتيح=key switch
باب أبواب=door|نافذة نوافذ=window|لوح ألواح=sheet panel board|سلم سلالم=ladder|مرآة مرايا=mirror|ستارة ستائر=curtain|خيمة خيام=tent|بطانية=blanket
وسادة وسائد=pillow|أثاث=furniture|فرن أفران=oven|موقد طباخ=stove cooker|خلاط=mixer|مكنسة=vacuum broom|مكواة=iron|ميزان موازين=weighing scale
سكين سكاكين=knife|ملعقة ملاعق=spoon|صحن صحون أطباق=plate tableware|كوب أكواب=cup|أواني=utensil kitchenware|مقص=scissors|مطرقة=hammer|منشار=saw
فرشاة=brush|مشط=comb|مظلة=umbrella|طفاية مطفأة=extinguisher|ولاعة=lighter|بطاقة=card|لافتة=sign|كرة=ball|عدسة=lens|حقنة محاقن=syringe|لقاح=vaccine
فيتامين=vitamin|ضمادة=bandage dressing|كمامة=mask|قفاز=glove|خوذة=helmet headgear|شعر=hair|أسنان=dental tooth|خيط خيوط=yarn thread|نسيج منسوجات=textile
ملابس=clothing apparel garment|حذاء أحذية=footwear|جوارب=sock|معطف=coat|سترة جاكيت=jacket|تنورة=skirt|حزام أحزمة=belt|قبعة=hat|وشاح شال=scarf shawl
غذاء غذائي أغذية طعام=food|مشروبات=beverage|لحم لحوم=meat|سمك أسماك=fish|دجاج دواجن=poultry chicken|خضار خضروات=vegetable|فاكهة فواكه=fruit
حيوان=animal|طير طيور=bird|نحل=bee|عسل=honey|أرنب أرانب=rabbit|إبل جمال=camel|خيل خيول=horse|نبات=plant|شجر أشجار=tree|زهور ورود=flower|مشتل مشاتل=nursery
بذور=seed|حبوب=cereal grain|ذرة=maize corn|شعير=barley|شوفان=oat|سمسم=sesame|نشا=starch|خميرة=yeast|خل=vinegar|مربى=jam|حساء شوربة=soup|معجون=paste
جزر=carrot|خس=lettuce|ملفوف=cabbage|باذنجان=aubergine eggplant|فلفل=pepper|فاصوليا فول=bean|بازلاء=pea|سبانخ=spinach|فطر=mushroom|زيتون=olive
تين=fig|رمان=pomegranate|فراولة=strawberry|أناناس=pineapple|خوخ=peach|مشمش=apricot|كمثرى=pear|كرز=cherry|شمام=melon|زبيب=raisin|نارجيل=coconut
لوز=almond|فستق=pistachio|جوز=walnut|كاجو=cashew|قرفة=cinnamon|زنجبيل=ginger|كركم=turmeric|كمون=cumin|قرنفل=clove|كاكاو=cocoa|تبغ=tobacco
سردين=sardine|سلمون=salmon|حبار=squid cuttlefish|أخطبوط=octopus|شارخة=lobster|سلطعون=crab|نقانق=sausage
`
