@import io.ifcegress.report.internal.words.Words
@import io.ifcegress.workbench.internal.Controls
@import java.util.List
@param List<String> keys
@param Words words
@for(String key : keys)
  @if(Controls.isTick(key))
    <label class="control tick"><input type="checkbox" name="${key}" autocomplete="off"> ${words.get("workbench." + key)}</label>
  @elseif(Controls.choices(key).isEmpty())
    <label class="control">${words.get("workbench." + key)} <input name="${key}" autocomplete="off"></label>
  @else
    <label class="control">${words.get("workbench." + key)}
      <select name="${key}" autocomplete="off">
        <option value="" hidden>${words.get("workbench.unset")}</option>
        @for(String value : Controls.choices(key))
          <option value="${value}">${Controls.shown(key, value, words)}</option>
        @endfor
      </select>
    </label>
  @endif
@endfor
