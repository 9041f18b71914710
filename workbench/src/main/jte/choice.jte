@import io.ifcegress.workbench.internal.WorkbenchPage
@param String key
@param WorkbenchPage page
<label class="control">${page.words().get("workbench." + key)}
  <select name="${key}">
    <option value="" hidden></option>
    @for(String value : page.choices(key))
      <option value="${value}">${WorkbenchPage.shown(key, value, page.words())}</option>
    @endfor
  </select>
</label>
