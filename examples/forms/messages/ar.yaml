# Model-translated. A label's own text is its key, and one entry serves every form that has that text.

# application
Job application: طلب توظيف
A form in steps, one of which depends on an earlier answer.: نموذج من عدة خطوات، تعتمد إحداها على إجابة سابقة.
Thank you for applying.: شكرًا لتقديم طلبك.
Full name: الاسم الكامل
Email: البريد الإلكتروني
Have you worked before?: هل سبق لك العمل؟
Say whether you have worked before.: حدد ما إذا كان قد سبق لك العمل.
"Yes": نعم
"No": لا
Earliest start: أقرب موعد للبدء
Why this job?: لماذا هذه الوظيفة؟
My answers are true: إجاباتي صحيحة
Confirm that your answers are true.: أكد أن إجاباتك صحيحة.
Employer: جهة العمل
Years: السنوات
About you: نبذة عنك
Experience: الخبرة
Job: وظيفة
Add a job: إضافة وظيفة
The job: الوظيفة

# contact
Contact us: اتصل بنا
We answer within two working days.: نرد خلال يومي عمل.
Thank you. We will be in touch.: شكرًا لك. سنتواصل معك.
First name: الاسم الأول
Last name: اسم العائلة
We use it only to reply.: نستخدمه للرد فقط.
How should we reply?: كيف تفضل أن نرد؟
By email: بالبريد الإلكتروني
By phone: بالهاتف
Phone: الهاتف
Message: الرسالة
Send message: إرسال الرسالة

# feedback
Your stay: إقامتك
Ratings, a ranking, money, comboboxes and a signature.: تقييمات وترتيب ومبلغ وقوائم بحث وتوقيع.
Booking reference: رقم الحجز
It is at the top of your confirmation.: تجده أعلى رسالة التأكيد.
Day of arrival: يوم الوصول
Hotel: الفندق
Europe: أوروبا
Americas: الأمريكتان
Kraków: كراكوف
Málaga: مالقة
Zürich: زيورخ
Bogotá: بوغوتا
Montréal: مونتريال
São Paulo: ساو باولو
Total bill: إجمالي الفاتورة
Your room: غرفتك
How likely are you to recommend us?: ما احتمال أن توصي بنا؟
Not at all: مستبعد تمامًا
Very likely: محتمل جدًا
Services that you used: الخدمات التي استخدمتها
Breakfast: الإفطار
Gym: النادي الرياضي
Laundry: غسيل الملابس
Parking: موقف السيارات
Pool: المسبح
Room service: خدمة الغرف
Sauna: الساونا
What matters most to you?: ما الأهم بالنسبة إليك؟
Put the most important first.: ضع الأهم أولًا.
Location: الموقع
Quiet rooms: غرف هادئة
Friendly staff: موظفون ودودون
Signature: التوقيع

# delivery
Delivery: التوصيل
A searchable list from a CSV file, which depends on another field.: قائمة قابلة للبحث من ملف CSV، تعتمد على حقل آخر.
Country: البلد
France: فرنسا
Germany: ألمانيا
Japan: اليابان
Spain: إسبانيا
City: المدينة
Street: الشارع

# expenses
Expense claim: مطالبة بالمصروفات
A guest, a manager and an admin each get a different form from this one definition.: يحصل كل من الضيف والمدير والمسؤول على نموذج مختلف من هذا التعريف الواحد.
Your name: اسمك
Purpose: الغرض
Amount: المبلغ
Receipts: الإيصالات
Pictures or PDF files.: صور أو ملفات PDF.
Bank account: الحساب المصرفي
Managers see only a mask.: لا يرى المديرون إلا قيمة محجوبة.
Status: الحالة
Waiting: قيد الانتظار
Approved: مقبولة
Refused: مرفوضة
Internal note: ملاحظة داخلية
The claimant never learns that this field exists.: لا يعلم مقدم المطالبة بوجود هذا الحقل.
Review: المراجعة

# layouts
Layouts: التخطيطات
Horizontal, inline and vertical layouts, cells, widths and sizes.: تخطيطات أفقية وسطرية وعمودية، وخلايا وعروض وأحجام.
As it appears on your passport.: كما يظهر في جواز سفرك.
Age: العمر
years: سنة
Seat: المقعد
Window: النافذة
Aisle: الممر
Order a meal: طلب وجبة
Arrival: الوصول
Departure: المغادرة
From: من
To: إلى
Lisbon: لشبونة
Oslo: أوسلو
Vienna: فيينا
Direct only: الرحلات المباشرة فقط
Postcode: الرمز البريدي
Delivery days: أيام التوصيل
Monday: الاثنين
Tuesday: الثلاثاء
Wednesday: الأربعاء
Thursday: الخميس
Friday: الجمعة
Saturday: السبت
Small: صغير
Large: كبير
Horizontal: أفقي
Stay: الإقامة
Inline: سطري
Vertical: عمودي
Save: حفظ

# membership
Join the sailing club: انضم إلى نادي الإبحار
The fee follows the level that you choose.: تتبع الرسوم الفئة التي تختارها.
Welcome aboard.: مرحبًا بك معنا.
Level: الفئة
Student: طالب
Single: فرد
Family: عائلة
Patron: داعم
Partner's name: اسم الشريك
Children: الأطفال
Your contribution: مساهمتك
Fee: الرسوم
a year: سنويًا
Your family: عائلتك
Join: انضمام

# order
Order: طلب شراء
Add, remove and reorder lines; the total follows.: أضف البنود واحذفها وأعد ترتيبها، وسيتبعها الإجمالي.
Thank you for your order.: شكرًا لطلبك.
Company: الشركة
Total: الإجمالي
Norway: النرويج
VAT number: الرقم الضريبي
Needed in France and Germany for orders above €100.: مطلوب في فرنسا وألمانيا للطلبات التي تتجاوز 100 يورو.
Product: المنتج
Price: السعر
Quantity: الكمية
Lines: البنود
Line: البند
Add a line: إضافة بند
Place order: إرسال الطلب

# rsvp
Come to the launch party: احضر حفل الإطلاق
Tell us by Friday who is coming.: أخبرنا قبل يوم الجمعة بمن سيحضر.
I am bringing a guest: سأصطحب ضيفًا
Your guest's name: اسم ضيفك

# signup
Create an account: إنشاء حساب
Confirmed fields, a password that is stored only as a hash, and a captcha.: حقول تتطلب تأكيدًا، وكلمة مرور لا تُخزَّن إلا مجزأة، واختبار تحقق.
Username: اسم المستخدم
3 to 20 letters, digits or underscores.: من 3 إلى 20 حرفًا لاتينيًا أو رقمًا أو شرطة سفلية.
That will do.: هذا مناسب.
Password: كلمة المرور
At least 12 characters.: 12 حرفًا على الأقل.
Password again: كلمة المرور مرة أخرى
Date of birth: تاريخ الميلاد
Send me the monthly newsletter: أرسلوا إليّ النشرة الشهرية
I accept the terms of use: أوافق على شروط الاستخدام
Accept the terms to continue.: وافق على الشروط للمتابعة.
Create account: إنشاء الحساب

# widgets
Every widget: كل عناصر الإدخال
All 24 presentation types, with every kind of label.: أنواع العرض الأربعة والعشرون، مع كل أنواع التسميات.
Text: نص
A placeholder: نص توضيحي
Help may hold <em>markup</em> when it says so.: يمكن أن تحتوي المساعدة على <em>ترميز</em> إذا صرّحت بذلك.
Text with suggestions: نص مع اقتراحات
Amber: كهرماني
Indigo: نيلي
Teal: أزرق مخضر
Search: بحث
Telephone: الهاتف
Web address: عنوان الويب
Number: رقم
a month: شهريًا
That is within range.: هذا ضمن النطاق.
Text area: مساحة نص
Date: التاريخ
Time: الوقت
Date and time: التاريخ والوقت
Month: الشهر
Week: الأسبوع
Select: قائمة اختيار
Strings: الوتريات
Violin: كمان
Cello: تشيلو
Winds: آلات النفخ
Flute: فلوت
Oboe: أوبوا
Select several: اختيار متعدد
Morning: صباحًا
Afternoon: بعد الظهر
Evening: مساءً
Radio buttons: أزرار الاختيار
Each option can carry a sidecar.: يمكن أن يحمل كل خيار بيانات إضافية.
Standard: عادي
Express: سريع
Same day: في اليوم نفسه
Checkboxes: مربعات الاختيار
Fruit: فواكه
Apples: تفاح
Pears: كمثرى
Plums: برقوق
Vegetables: خضروات
Beans: فاصولياء
Leeks: كراث
Squash: قرع
Toggle buttons: أزرار التبديل
Medium: متوسط
Huge: ضخم
A lone checkbox: مربع اختيار منفرد
A switch: مفتاح
Send reminders: إرسال تذكيرات
A checkbox with no visible label: مربع اختيار بلا تسمية ظاهرة
Pick this one: اختر هذا
Range: شريط تمرير
Colour: اللون
File: ملف
A PNG or a PDF of up to 1 MB.: ملف PNG أو PDF حتى 1 ميغابايت.
Viewed: للعرض فقط
Masked: محجوب
Disabled: معطّل
Submit: إرسال
Image button: زر صورة
Button: زر
Reset: إعادة تعيين
Dates and times: التواريخ والأوقات
Choices: الخيارات
The rest: البقية
A section can have help too.: يمكن أن يكون للقسم نص مساعدة أيضًا.
Static text: نص ثابت
Plain text, in which <b> and & stay as they are.: نص عادي تبقى فيه <b> و & كما هي.
<p>An <strong>html</strong> element is written out as it is.</p>: <p>يُكتب عنصر <strong>html</strong> كما هو.</p>
