# Prints what Rails' library shows of each French file of messages; see Tool.java.
#
#   ruby show.rb FILE...
require "i18n"
require "json"
require "yaml"

I18n.enforce_available_locales = false
ARGV.each do |file|
  I18n.backend = I18n::Backend::Simple.new
  I18n.backend.load_translations(file)
  keys = YAML.load_file(file).fetch("fr").keys
  puts JSON.generate(keys.map { |key| I18n.t(key, locale: :fr, name: "Ann").to_s })
rescue StandardError => refusal
  puts JSON.generate(refusal.message)
end
