@import io.ifcegress.report.internal.html.Page
@param Page page
!{var words = page.headline.words();}
<h1>${page.headline.title()}</h1>
@template.verdict(page, false)
@template.plans(page)
@template.findings(page)
@template.schedule(page.schedules.doors(), words)
@template.schedule(page.schedules.stairs(), words)
@template.schedule(page.schedules.spaces(), words)
@template.schedule(page.schedules.assumptions(), words)
