# The contact form, model-translated. A label's own text is its key.
Contact us: اتصل بنا
We answer within two working days.: نرد خلال يومي عمل.
Thank you. We will be in touch.: شكرًا لك. سنتواصل معك.
First name: الاسم الأول
Last name: اسم العائلة
Email: البريد الإلكتروني
We use it only to reply.: نستخدمه للرد فقط.
How should we reply?: كيف تفضل أن نرد؟
By email: بالبريد الإلكتروني
By phone: بالهاتف
Phone: الهاتف
Message: الرسالة
Send message: إرسال الرسالة
