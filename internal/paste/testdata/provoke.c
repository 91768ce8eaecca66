// Creates the images and views that standard input describes, one a line, under the validation layers.
// Prints what the layers say, and a form feed after each line's messages.
#include <stdio.h>
#include <vulkan/vulkan.h>

static VkBool32 print(VkDebugUtilsMessageSeverityFlagBitsEXT severity, VkDebugUtilsMessageTypeFlagsEXT type,
                      const VkDebugUtilsMessengerCallbackDataEXT *data, void *user) {
    puts(data->pMessage);
    return VK_TRUE; // The faulty call never reaches the driver.
}

static uint32_t next(void) {
    uint32_t number = 0;
    return scanf("%u", &number) == 1 ? number : 0;
}

static void createView(VkDevice device, VkImage image, VkImageViewCreateInfo *info) {
    VkMemoryRequirements requirements;
    vkGetImageMemoryRequirements(device, image, &requirements);
    VkMemoryAllocateInfo allocation = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = requirements.size};
    VkDeviceMemory memory;
    if (requirements.size > 1 << 26 || vkAllocateMemory(device, &allocation, NULL, &memory)) return;
    VkImageView view;
    info->image = image;
    if (!vkBindImageMemory(device, image, memory, 0) && !vkCreateImageView(device, info, NULL, &view)) vkDestroyImageView(device, view, NULL);
    vkFreeMemory(device, memory, NULL);
}

int main(void) {
    const char *layer = "VK_LAYER_KHRONOS_validation", *extension = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
    VkApplicationInfo app = {VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo instanceInfo = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, NULL, 0, &app, 1, &layer, 1, &extension};
    VkInstance instance;
    VkPhysicalDevice gpu;
    uint32_t count = 1;
    if (vkCreateInstance(&instanceInfo, NULL, &instance) || vkEnumeratePhysicalDevices(instance, &count, &gpu) < 0 || !count) return 77;
    VkDebugUtilsMessengerCreateInfoEXT messengerInfo = {VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT, NULL, 0,
        VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT, VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, print};
    VkDebugUtilsMessengerEXT messenger;
    ((PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"))(instance, &messengerInfo, NULL, &messenger);
    float priority = 1;
    VkDeviceQueueCreateInfo queue = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
    VkDeviceCreateInfo deviceInfo = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue};
    VkDevice device;
    if (vkCreateDevice(gpu, &deviceInfo, NULL, &device)) return 77;

    for (uint32_t structs; (structs = next()); putchar('\f')) {
        VkImageCreateInfo i = {VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO};
        i.flags = next(), i.imageType = next(), i.format = next(), i.extent.width = next(), i.extent.height = next();
        i.extent.depth = next(), i.mipLevels = next(), i.arrayLayers = next(), i.samples = next(), i.tiling = next();
        i.usage = next(), i.initialLayout = next();
        VkImageViewCreateInfo v = {VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO};
        if (structs == 2) {
            VkImageSubresourceRange *r = &v.subresourceRange;
            v.viewType = next(), v.format = next(), r->aspectMask = next();
            r->baseMipLevel = next(), r->levelCount = next(), r->baseArrayLayer = next(), r->layerCount = next();
        }
        VkImage image;
        if (vkCreateImage(device, &i, NULL, &image)) continue;
        if (structs == 2) createView(device, image, &v);
        vkDestroyImage(device, image, NULL);
    }
}
