import { containers, eventFunction, otherFunctions, pollingFunction } from '../names.bicep'

param name string
param location string
param instanceMemoryMB int
param maximumInstanceCount int
param identityName string
param storageName string
param insightsName string
param allowedOrigins string[]
param appSettings { *: string }

resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2024-11-30' existing = {
  name: identityName
}

resource storage 'Microsoft.Storage/storageAccounts@2025-06-01' existing = {
  name: storageName
}

resource insights 'Microsoft.Insights/components@2020-02-02' existing = {
  name: insightsName
}

var endpoints = storage.properties.primaryEndpoints

var cores = instanceMemoryMB / 2048

// As many requests as the app lets search at once. At the platform's own 16, callers would get 503s from a full
// instance before they got another.
var requestsPerInstance = 2 * cores

// An instance reports more processors than it has cores, so the app, the runtime and the host are each told.
var defaults = {
  AYCE_CORES: string(cores)
  AYCE_SOLVER_MEMORY_MB: string(instanceMemoryMB / 2)
  DOTNET_PROCESSOR_COUNT: string(cores)
  // With host.json's batch of one, an instance holds one message a core. The rest wait, and bring more instances.
  AzureFunctionsJobHost__extensions__queues__newBatchThreshold: string(cores - 1)
}

var wiring = {
  AYCE_INPUT_CONTAINER: containers.input
  AYCE_RESULTS_CONTAINER: containers.results
  'AzureWebJobs_${pollingFunction}_Disabled': 'true'
}

// Flex Consumption logs an error for a polling function even when it is disabled, so the host is not shown it.
var allowList = toObject(
  map([eventFunction, ...otherFunctions], (function, i) => { index: i, name: function }),
  entry => 'AzureFunctionsJobHost__functions__${entry.index}',
  entry => entry.name
)

var connections = [
  { name: 'AzureWebJobsStorage__blobServiceUri', value: endpoints.blob }
  { name: 'AzureWebJobsStorage__queueServiceUri', value: endpoints.queue }
  { name: 'AzureWebJobsStorage__tableServiceUri', value: endpoints.table }
  { name: 'AzureWebJobsStorage__credential', value: 'managedidentity' }
  { name: 'AzureWebJobsStorage__clientId', value: identity.properties.clientId }
  { name: 'APPLICATIONINSIGHTS_CONNECTION_STRING', value: insights.properties.ConnectionString }
  { name: 'APPLICATIONINSIGHTS_AUTHENTICATION_STRING', value: 'ClientId=${identity.properties.clientId};Authorization=AAD' }
]

resource plan 'Microsoft.Web/serverfarms@2025-03-01' = {
  name: name
  location: location
  kind: 'functionapp'
  sku: { name: 'FC1', tier: 'FlexConsumption' }
  properties: { reserved: true }
}

resource app 'Microsoft.Web/sites@2025-03-01' = {
  name: name
  location: location
  kind: 'functionapp,linux'
  tags: { 'azd-service-name': 'app' }
  identity: {
    type: 'UserAssigned'
    userAssignedIdentities: { '${identity.id}': {} }
  }
  properties: {
    serverFarmId: plan.id
    httpsOnly: true
    siteConfig: {
      minTlsVersion: '1.2'
      scmMinTlsVersion: '1.2'
      cors: { allowedOrigins: allowedOrigins, supportCredentials: false }
      appSettings: [
        ...connections
        ...map(items(union(defaults, appSettings, wiring, allowList)), entry => { name: entry.key, value: entry.value })
      ]
    }
    functionAppConfig: {
      runtime: { name: 'dotnet-isolated', version: '10.0' }
      scaleAndConcurrency: {
        instanceMemoryMB: instanceMemoryMB
        maximumInstanceCount: maximumInstanceCount
        triggers: { http: { perInstanceConcurrency: requestsPerInstance } }
      }
      deployment: {
        storage: {
          type: 'blobContainer'
          value: '${endpoints.blob}${containers.deployments}'
          authentication: { type: 'UserAssignedIdentity', userAssignedIdentityResourceId: identity.id }
        }
      }
    }
  }

  resource noFtpPassword 'basicPublishingCredentialsPolicies' = {
    name: 'ftp'
    properties: { allow: false }
  }

  resource noDeploymentPassword 'basicPublishingCredentialsPolicies' = {
    name: 'scm'
    properties: { allow: false }
  }
}

output url string = 'https://${app.properties.defaultHostName}'
